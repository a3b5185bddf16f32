package org.scarp.slices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;

/**
 * Shares the tasks of a search among threads. Each task depends on its index alone and has its own place in the result,
 * so the outcome is the same for any number of threads. The calling thread works too, and alone reports progress.
 */
final class Crew {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Scarp search");
        thread.setDaemon(true);
        return thread;
    });

    private final List<Member> members;
    private final List<Trial> scanned = new ArrayList<>();
    private volatile boolean stopped;

    /** One thread's probes. */
    final class Member {
        private final Solving solving;
        private final Map<Scope, Probe> probes = new HashMap<>();
        private Runnable report = () -> {};

        private Member(Solving solving) {
            this.solving = solving;
        }

        Probe probe(Scope scope) {
            return probes.computeIfAbsent(scope, key -> new Probe(scope, solving));
        }

        /** A long task calls this now and then; it throws if the search has been cancelled or has failed. */
        void checkpoint() {
            if (stopped) {
                throw new CancellationException();
            }
            report.run();
        }
    }

    /** One of several tasks. */
    interface Task<T> {
        T run(Member member, int index);
    }

    Crew(Solving solving) {
        members = Stream.generate(() -> new Member(solving))
                .limit(solving.threads())
                .toList();
    }

    /** The member of the calling thread. */
    Member leader() {
        return members.get(0);
    }

    <T> List<T> map(int count, Progress progress, Task<T> task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        Consumer<Member> work = member -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    member.checkpoint();
                    results.set(index, task.run(member, index));
                }
            } catch (RuntimeException | Error e) {
                failures.add(e);
                stopped = true;
            }
        };
        leader().report = () -> progress.report(Math.max(0, Math.min(count, next.get()) - 1.0) / count);
        List<CompletableFuture<Void>> helpers = members.stream()
                .limit(count)
                .skip(1)
                .map(member -> CompletableFuture.runAsync(() -> work.accept(member), HELPERS))
                .toList();
        work.accept(leader());
        helpers.forEach(CompletableFuture::join);
        if (failures.peek() instanceof Error error) {
            throw error;
        }
        if (failures.peek() instanceof RuntimeException failure) {
            throw failure;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Keeps the solved ones of some trials, to show how the factor varies. Only the calling thread does this. */
    void keep(Collection<Trial> trials) {
        trials.stream().filter(Trial::isSolved).forEach(scanned::add);
    }

    List<Trial> kept() {
        return scanned;
    }

    /** What all members have tried so far. */
    Tally tally() {
        Tally sum = new Tally();
        members.forEach(member -> member.probes.values().forEach(probe -> sum.add(probe.tally)));
        return sum;
    }
}
