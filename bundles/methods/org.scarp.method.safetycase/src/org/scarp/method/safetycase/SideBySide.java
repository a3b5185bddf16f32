package org.scarp.method.safetycase;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scarp.api.method.Progress;

/**
 * Runs independent tasks on all processors. The first in order that throws ends the rest, and its reason is passed on.
 */
final class SideBySide {
    private final List<Consumer<Progress>> tasks;
    private final Progress progress;
    private final double[] done;
    private final AtomicInteger next = new AtomicInteger();
    private final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

    private SideBySide(List<Consumer<Progress>> tasks, Progress progress) {
        this.tasks = tasks;
        this.progress = progress;
        done = new double[tasks.size()];
    }

    static void run(List<Consumer<Progress>> tasks, Progress progress) {
        SideBySide all = new SideBySide(tasks, progress);
        List<CompletableFuture<Void>> helpers = IntStream.range(
                        1, Math.min(tasks.size(), Runtime.getRuntime().availableProcessors()))
                .mapToObj(helper -> CompletableFuture.runAsync(all::work, work -> {
                    Thread thread = new Thread(work, "Scarp load case");
                    thread.setDaemon(true);
                    thread.start();
                }))
                .toList();
        all.work();
        helpers.forEach(CompletableFuture::join);
        for (Throwable failure : all.failures.values()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }

    private void work() {
        for (int index = next.getAndIncrement(); index < tasks.size(); index = next.getAndIncrement()) {
            int own = index;
            try {
                tasks.get(own).accept(fraction -> report(own, fraction));
            } catch (RuntimeException | Error e) {
                failures.put(own, e);
                return;
            }
        }
    }

    private synchronized void report(int index, double fraction) {
        if (!failures.headMap(index).isEmpty()) {
            throw new CancellationException();
        }
        done[index] = fraction;
        progress.report(Arrays.stream(done).sum() / done.length);
    }
}
