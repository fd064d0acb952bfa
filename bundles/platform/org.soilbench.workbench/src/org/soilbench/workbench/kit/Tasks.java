package org.soilbench.workbench.kit;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.soilbench.engine.text.Failure;

/** Runs work off the UI thread. The status bar shows its progress and cancels it, and a failure is shown to the user. */
public final class Tasks {
    /** Work that may take a while. It touches no widget. */
    @FunctionalInterface
    public interface Work<T> {
        /** @param progress hears how much is done, from 0 to 1, and cancels by throwing {@link CancellationException} */
        T run(DoubleConsumer progress) throws Failure;
    }

    /** Work that has been started. */
    public static final class Task {
        private final String name;
        private volatile double done = Double.NaN;
        private volatile boolean cancelled;
        private volatile boolean succeeded;
        private Runnable afterwards = () -> {};

        private Task(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }

        /** From 0 to 1; NaN where the work does not say. */
        public double done() {
            return done;
        }

        /** Whether the work has come to its end with a result. */
        public boolean succeeded() {
            return succeeded;
        }

        /** Whether the work was stopped before it had a result. */
        public boolean wasCancelled() {
            return cancelled && !succeeded;
        }

        /** Stops the work when it next reports progress. */
        public void cancel() {
            cancelled = true;
        }

        /** What to do on the UI thread when the work ends, even by failing or being cancelled. */
        public void afterwards(Runnable action) {
            afterwards = action;
        }

        private void progress(double fraction) {
            done = fraction;
            if (cancelled) {
                throw new CancellationException();
            }
        }
    }

    private final Display display;
    private final List<Task> unfinished = new CopyOnWriteArrayList<>();
    private final Listeners<Task> starts = new Listeners<>();
    private final Listeners<Task> ends = new Listeners<>();
    private final Queue<Runnable> queue = new ConcurrentLinkedQueue<>();
    private final Job queueWorker = Job.createSystem("Soilbench edits", (ICoreRunnable) monitor -> drain());

    private volatile boolean closed;

    public Tasks(Display display) {
        this.display = display;
        queueWorker.setPriority(Job.INTERACTIVE);
    }

    /** Starts work beside any other. Its result is handed over on the UI thread. */
    public <T> Task run(String name, Work<T> work, Consumer<T> then) {
        Task task = begin(name);
        Job.create(name, (ICoreRunnable) monitor -> perform(task, work, then, false))
                .schedule();
        return task;
    }

    /** Starts work after all that was queued before it, as changes to the project must be. */
    public <T> Task queue(String name, Work<T> work, Consumer<T> then) {
        Task task = begin(name);
        queue.add(() -> perform(task, work, then, true));
        queueWorker.schedule();
        return task;
    }

    /** Oldest first. */
    public List<Task> unfinished() {
        return List.copyOf(unfinished);
    }

    /** Hears of each task that is started. */
    public Listeners<Task> starts() {
        return starts;
    }

    /** Hears of each task that ends, in whatever way. */
    public Listeners<Task> ends() {
        return ends;
    }

    /**
     * Waits until the queue is empty, so that nothing typed is lost when the window closes. No result is handed over
     * from now on, and only a failure of what was still queued is told.
     */
    public void finishQueue() throws InterruptedException {
        closed = true;
        queueWorker.join();
        drain();
    }

    private Task begin(String name) {
        var task = new Task(name);
        unfinished.add(task);
        starts.tell(task);
        return task;
    }

    private synchronized void drain() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    private <T> void perform(Task task, Work<T> work, Consumer<T> then, boolean queued) {
        Runnable ending = ending(task, work, then);
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                unfinished.remove(task);
                if (!closed) {
                    task.afterwards.run();
                    ends.tell(task);
                }
                if (!closed || queued && !task.succeeded) {
                    ending.run();
                }
            });
        }
    }

    private static <T> Runnable ending(Task task, Work<T> work, Consumer<T> then) {
        try {
            T result = work.run(task::progress);
            task.succeeded = true;
            return () -> then.accept(result);
        } catch (CancellationException cancelled) {
            return () -> {};
        } catch (Failure failure) {
            return () -> Notices.failure(failure);
        } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
            return () -> Notices.fault(fault);
        }
    }
}
