package org.soilbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Installation;

/** Runs one command, headless, inside OSGi. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext application) {
        var arguments = (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        BundleContext context = FrameworkUtil.getBundle(Application.class).getBundleContext();
        var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
        var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        return new Cli(new Engine(Installation.catalog(context)), out, err).run(arguments);
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
