package org.soilbench.workbench;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.translation.TranslationService;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Installation;
import org.soilbench.project.Project;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;

/** Puts into the context what parts and handlers have injected, and closes the project at the end. */
public final class LifeCycle {
    @PostContextCreate
    void start(IEclipseContext context, Display display) {
        var settings = new Settings(Path.of(System.getProperty("user.home"), ".soilbench", "workbench.properties"));
        var engine = new Engine(
                Installation.catalog(FrameworkUtil.getBundle(LifeCycle.class).getBundleContext()));
        var tasks = new Tasks(display);
        context.set(Settings.class, settings);
        context.set(Engine.class, engine);
        context.set(Tasks.class, tasks);
        context.set(FileChooser.class, new FileChooser(settings));
        context.set(Session.class, new Session(engine, tasks, settings, display));
        context.set(TranslationService.class, new Labels());
        context.set(IEventLoopAdvisor.class, new Faults());
        Window.setDefaultImage(Icons.get("soilbench"));
    }

    @ProcessAdditions
    void prepare(IEclipseContext context, MApplication application, IApplicationContext launch, Session session) {
        context.set(Parts.class, new Parts(application));
        for (String argument : (String[]) launch.getArguments().get(IApplicationContext.APPLICATION_ARGS)) {
            if (argument.endsWith(Project.EXTENSION)) {
                session.open(Path.of(argument));
            }
        }
    }

    @PreSave
    void end(Session session) throws InterruptedException {
        session.end();
    }

    /** A fault on the UI thread is told as any other is, and only logged while one is being told. */
    private static final class Faults implements IEventLoopAdvisor {
        private boolean telling;

        @Override
        public void eventLoopIdle(Display display) {
            display.sleep();
        }

        @Override
        public void eventLoopException(Throwable fault) {
            if (telling) {
                ILog.get().error("Internal fault", fault);
            } else {
                telling = true;
                Notices.fault(fault);
                telling = false;
            }
        }
    }
}
