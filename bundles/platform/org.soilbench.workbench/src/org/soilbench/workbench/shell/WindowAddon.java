package org.soilbench.workbench.shell;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.eclipse.core.commands.CommandManager;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.core.services.nls.ILocaleChangeService;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.osgi.service.event.Event;
import org.soilbench.engine.text.Failure;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.project.Drops;

/** Keeps the window in step with the session: its size, title, language, and which commands are enabled. */
public final class WindowAddon {
    private static final String BOUNDS = "window";
    private static final int FOCUS_MILLISECONDS = 10;
    private static final Rectangle FIRST_SIZE = new Rectangle(0, 0, 1500, 920);

    private final MApplication application;
    private final Session session;
    private final Settings settings;

    @Inject
    WindowAddon(MApplication application, Session session, Settings settings) {
        this.application = application;
        this.session = session;
        this.settings = settings;
    }

    @PostConstruct
    void prepare(IEventBroker events, CommandManager commands) {
        Display display = Display.getCurrent();
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof CTabFolder tabs) {
                Widgets.flat(tabs);
            }
        });
        MWindow window = window();
        Rectangle bounds = bounds(display);
        window.setX(bounds.x);
        window.setY(bounds.y);
        window.setWidth(bounds.width);
        window.setHeight(bounds.height);
        if (bounds.width >= display.getPrimaryMonitor().getClientArea().width) {
            window.getTags().add("shellMaximized");
        }
        // A posted event comes from another thread, which may find the display gone.
        Runnable enable = () ->
                display.asyncExec(() -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID));
        session.changes().add(any -> enable.run());
        session.selections().add(any -> enable.run());
        session.tasks().ends().add(any -> enable.run());
        session.changes().add(any -> window.setLabel(session.title()));
        settings.changes().add(any -> window.setLabel(session.title()));
        commands.addExecutionListener(new Executions());
    }

    @Inject
    @Optional
    void started(@UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Event event) {
        MWindow window = window();
        var shell = (Shell) window.getWidget();
        shell.setMinimumSize(800, 520);
        shell.addListener(SWT.Close, closing -> SheetGrid.finishTyping());
        shell.addListener(SWT.Dispose, closing -> remember(shell.getBounds()));
        Drops.accept(shell, session);
        keepFocus(shell);
        if (session.project().isEmpty() && session.tasks().unfinished().isEmpty()) {
            session.reloadLab();
        }
        ILocaleChangeService locale = application.getContext().get(ILocaleChangeService.class);
        settings.changes().add(any -> locale.changeApplicationLocale(Locale.forLanguageTag(Words.language())));
        window.getContext().get(Parts.class).follow(session);
    }

    /** A window in which nothing has the focus hears no keys, as happens when a part is filled afresh. */
    private void keepFocus(Shell shell) {
        Display display = shell.getDisplay();
        Runnable restore = () -> {
            if (display.getActiveShell() == shell && display.getFocusControl() == null) {
                window().getContext().get(Parts.class).restoreFocus();
            }
        };
        Listener soon = event -> display.timerExec(FOCUS_MILLISECONDS, restore);
        display.addFilter(SWT.Dispose, soon);
        shell.addListener(SWT.Activate, soon);
        shell.addListener(SWT.Dispose, closing -> display.removeFilter(SWT.Dispose, soon));
    }

    private MWindow window() {
        return application.getChildren().getFirst();
    }

    /** Where the window was, as far as the screens still reach. */
    private Rectangle bounds(Display display) {
        String remembered = settings.get(BOUNDS);
        if (remembered.matches("(-?\\d{1,5} ){3}\\d{1,5}")) {
            int[] numbers = Arrays.stream(remembered.split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            Rectangle visible =
                    new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]).intersection(display.getBounds());
            if (visible.width > FIRST_SIZE.width / 3 && visible.height > FIRST_SIZE.height / 3) {
                return visible;
            }
        }
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        return new Rectangle(screen.x, screen.y, FIRST_SIZE.width, FIRST_SIZE.height).intersection(screen);
    }

    private void remember(Rectangle bounds) {
        settings.set(BOUNDS, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
    }

    /** A command sees the cell that is being typed, and never fails unseen. */
    private static final class Executions implements IExecutionListener {
        private static final Set<String> WITHIN_A_CELL = Set.of("command.cut", "command.copy", "command.paste");

        @Override
        public void preExecute(String command, ExecutionEvent event) {
            if (!WITHIN_A_CELL.contains(command)) {
                SheetGrid.finishTyping();
            }
        }

        @Override
        public void postExecuteFailure(String command, ExecutionException fault) {
            Throwable cause = fault;
            while (cause.getCause() != null && !(cause instanceof Failure)) {
                cause = cause.getCause();
            }
            if (cause instanceof Failure failure) {
                Notices.failure(failure);
            } else {
                Notices.fault(cause);
            }
        }

        @Override
        public void postExecuteSuccess(String command, Object result) {
            // Nothing follows.
        }

        @Override
        public void notHandled(String command, NotHandledException exception) {
            // Every command has a handler.
        }
    }
}
