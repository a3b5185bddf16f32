package org.scarp.engine.registry;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/**
 * Runs a plugin's code on a thread of its own, and gives it up if it hangs. Java cannot end a thread safely, so one
 * that is given up is interrupted, and ends at its next report or with the program.
 *
 * @param patience for how many seconds the work may go without a report of progress
 * @param limit how many seconds it may take in all; may be infinite
 */
public record Watchdog(double patience, double limit) {
    private static final int USUAL_PATIENCE = 60;
    private static final int TICK_MILLISECONDS = 100;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Scarp method");
        thread.setDaemon(true);
        return thread;
    });

    /** The work hung, or ended in something else than a {@link Refusal} or a cancellation. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;
        private final transient Text reason;

        private Failure(Text reason) {
            super(reason.in(Locale.ENGLISH));
            this.reason = reason;
        }

        public Text reason() {
            return reason;
        }
    }

    /** No limit, and the patience of the system property {@code scarp.patience}. */
    public static Watchdog usual() {
        return new Watchdog(
                Math.max(1, Integer.getInteger("scarp.patience", USUAL_PATIENCE)), Double.POSITIVE_INFINITY);
    }

    public Watchdog within(double seconds) {
        return new Watchdog(patience, seconds);
    }

    /** Returns what the work returns. It is given a progress that passes its reports on. */
    public <T> T watch(Progress progress, Function<Progress, T> work) throws Failure {
        AtomicBoolean heard = new AtomicBoolean();
        AtomicBoolean givenUp = new AtomicBoolean();
        Future<T> outcome = THREADS.submit(() -> work.apply(fraction -> {
            if (givenUp.get()) {
                throw new CancellationException();
            }
            heard.set(true);
            progress.report(fraction);
        }));
        try {
            return await(outcome, heard);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Refusal || e.getCause() instanceof CancellationException) {
                throw (RuntimeException) e.getCause();
            }
            throw new Failure(
                    e.getCause() instanceof OutOfMemoryError
                            ? Messages.OUT_OF_MEMORY
                            : Text.of(String.valueOf(e.getCause())));
        } finally {
            givenUp.set(true);
            outcome.cancel(true);
        }
    }

    /** Counts ticks rather than reads the clock, so that the time for which the machine slept does not count. */
    private <T> T await(Future<T> outcome, AtomicBoolean heard)
            throws Failure, InterruptedException, ExecutionException {
        long lastHeard = 0;
        for (long tick = 1; ; tick++) {
            try {
                return outcome.get(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                lastHeard = heard.getAndSet(false) ? tick : lastHeard;
                if ((tick - lastHeard) * TICK_MILLISECONDS >= 1000 * patience) {
                    throw new Failure(Messages.SILENT.with(patience));
                }
                if (tick * TICK_MILLISECONDS >= 1000 * limit) {
                    throw new Failure(Messages.OVER_LIMIT.with(limit));
                }
            }
        }
    }
}
