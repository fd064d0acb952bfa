package org.soilbench.workbench.shell;

import jakarta.annotation.PostConstruct;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Tasks.Task;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Says what was last done or where the project is kept, and shows long work with a way to cancel it. */
public final class StatusBar {
    private static final Words WORDS = Words.of(StatusBar.class);
    /** Work that ends sooner is not worth a progress bar. */
    private static final int PAUSE_MILLISECONDS = 300;

    private static final int NEWS_MILLISECONDS = 8000;
    private static final int STEPS = 100;

    @PostConstruct
    void create(Composite parent, Session session, Tasks tasks, Settings settings) {
        var bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).applyTo(bar);
        settings.fill(bar, () -> {
            message(Widgets.widen(new Label(bar, SWT.NONE)), session);
            new Progress(bar, tasks).update();
        });
    }

    private static void message(Label label, Session session) {
        Runnable rest = () -> {
            if (!label.isDisposed()) {
                label.setText(Words.literal(session.describe()));
            }
        };
        rest.run();
        session.openings().add(label, any -> rest.run());
        session.news().add(label, news -> {
            label.setText(Words.literal(news));
            label.getDisplay().timerExec(NEWS_MILLISECONDS, rest);
        });
    }

    private static final class Progress {
        private final Tasks tasks;
        private final Composite panel;
        private final Label name;
        private final ProgressBar measured;
        private final ProgressBar endless;
        private final Runnable update = this::update;
        private boolean watching;

        Progress(Composite bar, Tasks tasks) {
            this.tasks = tasks;
            panel = new Composite(bar, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(3).applyTo(panel);
            GridDataFactory.swtDefaults().applyTo(panel);
            name = new Label(panel, SWT.NONE);
            measured = new ProgressBar(panel, SWT.HORIZONTAL);
            endless = new ProgressBar(panel, SWT.HORIZONTAL | SWT.INDETERMINATE);
            GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(measured);
            GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(endless);
            Link cancel = Widgets.link(panel, WORDS.get("status.cancel"), this::cancel);
            GridDataFactory.swtDefaults().applyTo(cancel);
            tasks.starts().add(panel, task -> watch());
        }

        private void cancel() {
            tasks.unfinished().stream().findFirst().ifPresent(Task::cancel);
        }

        private void watch() {
            if (!watching) {
                panel.getDisplay().timerExec(PAUSE_MILLISECONDS, update);
            }
        }

        void update() {
            if (panel.isDisposed()) {
                return;
            }
            List<Task> unfinished = tasks.unfinished();
            watching = !unfinished.isEmpty();
            Widgets.show(panel, watching);
            if (watching) {
                Task task = unfinished.getFirst();
                name.setText(Words.literal(task.name()));
                Widgets.show(measured, !Double.isNaN(task.done()));
                Widgets.show(endless, Double.isNaN(task.done()));
                measured.setSelection((int) (task.done() * STEPS));
                name.requestLayout();
                panel.getDisplay().timerExec(PAUSE_MILLISECONDS, update);
            }
        }
    }
}
