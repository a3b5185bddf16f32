package org.scarp.io.section;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.Traces;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.Trace;
import org.scarp.slices.strata.Strata;

/** Joins the beds of neighbouring boreholes into strata that honour every log. */
final class BedCorrelation {
    private static final int MOST_BEDS = 300;

    /** A match outweighs any difference of elevation, which only chooses among equal numbers of matches. */
    private static final double MATCH = 1e12;

    private final List<Borehole> holes;
    private final List<Finding> findings;

    /** From the top down. */
    private List<Sequence> column = List.of();

    /** One bed, as each borehole that has it logs it. */
    private static final class Sequence {
        private final String soil;
        private final NavigableMap<Integer, Borehole.Bed> logged = new TreeMap<>();

        Sequence(String soil) {
            this.soil = soil;
        }

        double lastMiddle() {
            return logged.lastEntry().getValue().middle();
        }
    }

    BedCorrelation(List<Borehole> boreholes, List<Finding> findings) {
        holes = boreholes.stream()
                .sorted(Comparator.comparingDouble(Borehole::x))
                .toList();
        this.findings = findings;
    }

    Source source(Locale locale) {
        if (holes.size() < 2) {
            throw Refusal.invalidInput(Messages.TWO_HOLES);
        }
        for (int i = 0; i < holes.size(); i++) {
            Borehole hole = holes.get(i);
            if (i > 0 && hole.x() - holes.get(i - 1).x() < Strata.TOLERANCE) {
                throw Refusal.invalidInput(Messages.SAME_PLACE, holes.get(i - 1).name(), hole.name(), hole.x());
            }
            if (Math.max(column.size(), hole.beds().size()) > MOST_BEDS) {
                throw Refusal.invalidInput(Messages.TOO_MANY_BEDS, MOST_BEDS);
            }
            merge(i);
        }
        double floor = holes.stream().mapToDouble(Borehole::end).min().orElseThrow();
        findings.add(Finding.note(Messages.CORRELATED, floor));
        warnOfDoubts();
        List<Trace> traces = new ArrayList<>();
        Map<String, Role> roles = new HashMap<>();
        double[] top = tops(0, holes.stream().mapToDouble(Borehole::collar).toArray(), floor);
        for (int k = 0; k < column.size(); k++) {
            double[] base = tops(k + 1, top, floor);
            addBodies(column.get(k).soil, top, base, traces);
            roles.put(column.get(k).soil, Role.STRATUM);
            top = base;
        }
        addWater(Messages.WATER.in(locale), traces, roles);
        String sticks = Messages.BOREHOLES.in(locale);
        if (roles.putIfAbsent(sticks, Role.NONE) == null) {
            holes.forEach(hole -> traces.add(new Trace(
                    sticks,
                    List.of(List.of(new Point(hole.x(), hole.collar()), new Point(hole.x(), hole.end()))),
                    false)));
        }
        return new Source(
                Source.Kind.BOREHOLES, Drawing.of(traces, OptionalDouble.of(1), findings), roles, true, List.of());
    }

    /**
     * Fits a log into the column by their longest common subsequence. Of two unmatched beds, the higher comes first.
     */
    private void merge(int hole) {
        List<Borehole.Bed> beds = holes.get(hole).beds();
        double[][] best = new double[column.size() + 1][beds.size() + 1];
        for (int i = column.size() - 1; i >= 0; i--) {
            for (int j = beds.size() - 1; j >= 0; j--) {
                best[i][j] = Math.max(
                        Math.max(best[i + 1][j], best[i][j + 1]),
                        gain(column.get(i), beds.get(j)) + best[i + 1][j + 1]);
            }
        }
        List<Sequence> merged = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (j < beds.size()) {
            Borehole.Bed bed = beds.get(j);
            boolean left = i < column.size();
            boolean matched = left && best[i][j] == gain(column.get(i), bed) + best[i + 1][j + 1];
            if (left
                    && !matched
                    && best[i][j] == best[i + 1][j]
                    && (best[i][j] > best[i][j + 1] || column.get(i).lastMiddle() > bed.middle())) {
                merged.add(column.get(i++));
            } else {
                Sequence sequence = matched ? column.get(i++) : new Sequence(bed.soil());
                sequence.logged.put(hole, beds.get(j++));
                merged.add(sequence);
            }
        }
        merged.addAll(column.subList(i, column.size()));
        column = merged;
    }

    private static double gain(Sequence sequence, Borehole.Bed bed) {
        return sequence.soil.equals(bed.soil()) ? MATCH - Math.abs(sequence.lastMiddle() - bed.middle()) : -MATCH;
    }

    /**
     * The top of a bed in each borehole. One that a log passes without meeting has no thickness there. Under the end of
     * a log it runs straight between the boreholes that reach it, and level beyond them, but never up into the log.
     */
    private double[] tops(int bed, double[] above, double floor) {
        NavigableMap<Double, Double> known = new TreeMap<>();
        for (int i = 0; i < holes.size(); i++) {
            int hole = i;
            column.stream()
                    .skip(bed)
                    .flatMap(sequence -> Optional.ofNullable(sequence.logged.get(hole)).stream())
                    .findFirst()
                    .ifPresent(next -> known.put(holes.get(hole).x(), next.top()));
        }
        return IntStream.range(0, holes.size())
                .mapToDouble(i -> known.getOrDefault(
                        holes.get(i).x(),
                        known.isEmpty()
                                ? floor
                                : Math.min(
                                        Math.min(above[i], holes.get(i).end()),
                                        between(known, holes.get(i).x()))))
                .toArray();
    }

    private static double between(NavigableMap<Double, Double> known, double x) {
        Map.Entry<Double, Double> left = known.floorEntry(Math.max(x, known.firstKey()));
        Map.Entry<Double, Double> right = known.ceilingEntry(Math.min(x, known.lastKey()));
        return left.getKey().equals(right.getKey())
                ? left.getValue()
                : left.getValue()
                        + (right.getValue() - left.getValue()) * (x - left.getKey()) / (right.getKey() - left.getKey());
    }

    /** A body runs from one borehole where the bed has no thickness to the next. */
    private void addBodies(String soil, double[] top, double[] base, List<Trace> traces) {
        int from = 0;
        for (int to = 1; to < holes.size(); to++) {
            if (top[to] == base[to] || to + 1 == holes.size()) {
                if (IntStream.rangeClosed(from, to).anyMatch(i -> top[i] > base[i])) {
                    Deque<Point> ring = new ArrayDeque<>();
                    for (int i = from; i <= to; i++) {
                        ring.addLast(new Point(holes.get(i).x(), top[i]));
                        ring.addFirst(new Point(holes.get(i).x(), base[i]));
                    }
                    traces.add(new Trace(soil, List.of(Traces.closed(List.copyOf(ring))), true));
                }
                from = to;
            }
        }
    }

    private void addWater(String name, List<Trace> traces, Map<String, Role> roles) {
        NavigableMap<Double, Double> known = new TreeMap<>();
        holes.forEach(hole -> hole.water().ifPresent(level -> known.put(hole.x(), level)));
        if (known.isEmpty()) {
            return;
        }
        traces.add(new Trace(
                name,
                List.of(holes.stream()
                        .map(hole -> new Point(hole.x(), between(known, hole.x())))
                        .toList()),
                false));
        roles.put(name, Role.WATER);
        List<String> dry = holes.stream()
                .filter(hole -> hole.water().isEmpty())
                .map(Borehole::name)
                .toList();
        if (!dry.isEmpty()) {
            findings.add(Finding.warning(Messages.DRY_HOLES, Survey.list(dry)));
        }
    }

    private void warnOfDoubts() {
        Set<String> seen = new HashSet<>();
        column.stream()
                .map(sequence -> sequence.soil)
                .filter(soil -> !seen.add(soil))
                .distinct()
                .forEach(soil -> findings.add(Finding.warning(Messages.REPEATS, soil)));
        for (int k = 1; k < column.size(); k++) {
            if (Collections.disjoint(
                    column.get(k - 1).logged.keySet(), column.get(k).logged.keySet())) {
                findings.add(Finding.warning(Messages.REPLACE_EACH_OTHER, column.get(k - 1).soil, column.get(k).soil));
            }
        }
    }
}
