package org.scarp.slices;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** Counts the trial surfaces of a search by their outcome. */
final class Tally {
    private final Map<Phrase, long[]> rejected = new HashMap<>();
    private long solved;
    private double leastEstimate = Double.POSITIVE_INFINITY;

    /** Notes Bishop's factor for a circle that the method could not solve. */
    void estimate(double factor) {
        leastEstimate = Math.min(leastEstimate, factor);
    }

    double leastEstimate() {
        return leastEstimate;
    }

    double accept(double factor) {
        solved++;
        return factor;
    }

    double reject(Phrase reason) {
        counter(reason)[0]++;
        return Double.POSITIVE_INFINITY;
    }

    void add(Tally other) {
        solved += other.solved;
        estimate(other.leastEstimate);
        other.rejected.forEach((reason, count) -> counter(reason)[0] += count[0]);
    }

    long count(Phrase reason) {
        return rejected.getOrDefault(reason, new long[1])[0];
    }

    /** The trials that cut a mass which would slide, but that the method could not solve. */
    long unsolved() {
        return rejected.keySet().stream()
                .filter(Tally::isUnsolved)
                .mapToLong(this::count)
                .sum();
    }

    long total() {
        return solved + rejected.keySet().stream().mapToLong(this::count).sum();
    }

    /** The most frequent reason, preferring one of the method's. */
    Phrase mainReason() {
        return reasons().stream()
                .max(Comparator.comparing(Tally::isUnsolved)
                        .thenComparing(reason -> reason != Messages.NO_MASS)
                        .thenComparingLong(this::count))
                .orElse(Messages.NO_MASS);
    }

    Table table() {
        List<Phrase> reasons = reasons();
        return Table.builder("search", Messages.SEARCH_TABLE, reasons.size() + 1)
                .cells(
                        new Table.Column("outcome", "", Messages.OUTCOME, Unit.ONE),
                        row -> Option.of(row == 0 ? Messages.SOLVED : reasons.get(row - 1)))
                .numbers(
                        "count",
                        "",
                        Messages.TRIALS,
                        Unit.ONE,
                        0,
                        row -> row == 0 ? solved : count(reasons.get(row - 1)))
                .build();
    }

    private List<Phrase> reasons() {
        return rejected.keySet().stream()
                .sorted(Comparator.comparing(Phrase::key))
                .toList();
    }

    private long[] counter(Phrase reason) {
        return rejected.computeIfAbsent(reason, key -> new long[1]);
    }

    /** Scarp's own reasons are about the shape of a surface, but for two. */
    private static boolean isUnsolved(Phrase reason) {
        return reason == Messages.NOT_SETTLED
                || reason == Messages.REVERSED_SHEAR
                || !(reason instanceof Messages) && reason != Unsolved.NO_DRIVING_FORCE;
    }
}
