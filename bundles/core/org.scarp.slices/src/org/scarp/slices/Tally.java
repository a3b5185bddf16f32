package org.scarp.slices;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** Counts the trial surfaces of a search by their outcome. */
final class Tally {
    private final Map<Phrase, int[]> rejected = new LinkedHashMap<>();
    private int solved;

    double accept(double factor) {
        solved++;
        return factor;
    }

    double reject(Phrase reason) {
        rejected.computeIfAbsent(reason, key -> new int[1])[0]++;
        return Double.POSITIVE_INFINITY;
    }

    int count(Phrase reason) {
        return rejected.containsKey(reason) ? rejected.getOrDefault(reason, new int[1])[0] : 0;
    }

    /** The trials that cut a mass which would slide, but that the method could not solve. */
    int unsolved() {
        return rejected.keySet().stream()
                .filter(Tally::isUnsolved)
                .mapToInt(this::count)
                .sum();
    }

    int total() {
        return solved + rejected.keySet().stream().mapToInt(this::count).sum();
    }

    /** The most frequent reason, preferring one of the method's. */
    Phrase mainReason() {
        return rejected.keySet().stream()
                .max(Comparator.comparing(Tally::isUnsolved)
                        .thenComparing(reason -> reason != Messages.NO_MASS)
                        .thenComparingInt(this::count))
                .orElse(Messages.NO_MASS);
    }

    Table table() {
        List<Phrase> reasons = List.copyOf(rejected.keySet());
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

    private static boolean isUnsolved(Phrase reason) {
        return reason != Messages.NO_MASS && reason != Messages.TOO_SHALLOW && reason != Unsolved.NO_DRIVING_FORCE;
    }
}
