package probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Installation;
import org.soilbench.project.Project;

/** Inside the workbench: ends it as soon as it shows its project, or else does what a system property asks and ends. */
public final class Probe implements BundleActivator {
    private static final int POLL_MILLISECONDS = 25;

    @Override
    public void start(BundleContext context) {
        Thread.ofPlatform().daemon().start(() -> {
            try {
                run(context);
            } catch (Exception | LinkageError e) {
                e.printStackTrace();
                System.exit(1);
            }
        });
    }

    @Override
    public void stop(BundleContext context) {
        // The thread ends with the process.
    }

    private static void run(BundleContext context) throws Exception {
        String create = System.getProperty("probe.create");
        boolean needsProject = create == null && !Boolean.getBoolean("probe.edit");
        while (!isShown(needsProject)) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        if (needsProject) {
            Runtime.getRuntime().halt(0);
        }
        var engine = new Engine(Installation.catalog(context));
        if (create != null) {
            Project.create(Path.of(create), engine).close();
        } else {
            new Editing(engine).timeAll();
        }
        // Leaving in good order saves the framework's caches for the starts that are timed.
        Display display = display();
        display.asyncExec(() -> Arrays.stream(display.getShells())
                .filter(Shell::isVisible)
                .findFirst()
                .orElseThrow()
                .close());
    }

    /** The window's title names the project, no job is running, and what was waiting to be painted has been. */
    private static boolean isShown(boolean withProject) {
        Display display = display();
        var shown = new AtomicBoolean();
        if (display != null) {
            display.syncExec(() -> shown.set(Job.getJobManager().isIdle()
                    && Arrays.stream(display.getShells())
                            .anyMatch(shell -> shell.isVisible()
                                    && shell.getText().matches(withProject ? ".+Soilbench.*" : "Soilbench"))
                    && !display.readAndDispatch()));
        }
        return shown.get();
    }

    private static Display display() {
        var threads = new Thread[Thread.activeCount() * 2];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .map(Display::findDisplay)
                .filter(found -> found != null)
                .findFirst()
                .orElse(null);
    }
}
