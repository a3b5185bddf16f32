package org.scarp.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** The work that runs in the background for a document. Its methods are called on the UI thread. */
public final class Tasks {
    /** Work that ends sooner is not worth a progress bar. */
    private static final int SLOW_MILLISECONDS = 300;

    private final Display display = Display.getDefault();
    private final List<Task> running = new ArrayList<>();
    private final Runnable changed;
    private final Runnable tick = this::tick;

    /** One piece of work. */
    public final class Task {
        private final Text title;
        private final long start = System.nanoTime();
        private volatile double done;
        private volatile boolean cancelled;

        private Task(Text title) {
            this.title = title;
        }

        public Text title() {
            return title;
        }

        public int percent() {
            return (int) Math.min(100, Math.max(0, 100 * done));
        }

        public boolean isRunning() {
            return running.contains(this);
        }

        /** It counts as ended at once, and its outcome is dropped, whether or not the work heeds this. */
        public void cancel() {
            cancelled = true;
            running.remove(this);
        }

        long milliseconds() {
            return (System.nanoTime() - start) / 1_000_000;
        }

        private void report(double fraction) {
            if (cancelled) {
                throw new CancellationException();
            }
            done = fraction;
        }
    }

    Tasks(Runnable changed) {
        this.changed = changed;
    }

    /** Unless the task is cancelled, its outcome or else its failure is handed over on the UI thread. */
    public <T> Task start(Text title, Function<Progress, T> work, Consumer<T> then, Consumer<Finding> otherwise) {
        Task task = new Task(title);
        running.add(task);
        Job.createSystem("Scarp", monitor -> {
                    try {
                        T outcome = work.apply(task::report);
                        finish(task, () -> then.accept(outcome));
                    } catch (CancellationException e) {
                        // It is off the list already.
                    } catch (RuntimeException | OutOfMemoryError e) {
                        finish(
                                task,
                                () -> otherwise.accept(
                                        e instanceof Refusal refusal
                                                ? refusal.finding()
                                                : Finding.error(Messages.TASK_FAILED, title, e.toString())));
                    }
                })
                .schedule();
        if (running.size() == 1) {
            display.timerExec(SLOW_MILLISECONDS, tick);
        }
        return task;
    }

    /** What has been running long enough to be shown. */
    public List<Task> slow() {
        return running.stream()
                .filter(task -> task.milliseconds() >= SLOW_MILLISECONDS)
                .toList();
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    void cancelAll() {
        List.copyOf(running).forEach(Task::cancel);
        changed.run();
    }

    private void finish(Task task, Runnable handOver) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (running.remove(task)) {
                    handOver.run();
                    changed.run();
                }
            });
        }
    }

    private void tick() {
        if (!running.isEmpty()) {
            changed.run();
            display.timerExec(SLOW_MILLISECONDS, tick);
        }
    }
}
