package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.value.Amount;

/** Tries every way to put some rows on some faces. A tier's load depends on its neighbours alone, so parts are kept. */
final class LayoutSearch {
    /** Loads that differ by less than this, in kN/m, are equal, and the sum of the loads decides. */
    private static final double SAME_LOAD = 0.05;

    private final SlicedMass mass;
    private final Settings settings;
    private final PressureSolver solver;
    private final int[] faces;
    private final double leastDistance;
    private final Map<List<Integer>, Double> parts = new HashMap<>();
    private List<Integer> best = List.of();
    private double bestGreatest = Double.POSITIVE_INFINITY;
    private double bestSum;
    private double bestFactorBelow;
    private int compared;

    LayoutSearch(SlicedMass mass, Settings settings, PressureSolver solver, int[] faces, double leastDistance) {
        this.mass = mass;
        this.settings = settings;
        this.solver = solver;
        this.faces = faces;
        this.leastDistance = leastDistance;
    }

    /** @throws Refusal if no layout fits, or none leaves the slope below stable */
    List<Integer> best(int rows, Progress progress) {
        for (int first = 0; first < faces.length; first++) {
            progress.report((double) first / faces.length);
            extend(new ArrayList<>(List.of(faces[first])), first, rows);
        }
        if (best.isEmpty()) {
            throw bestFactorBelow == 0
                    ? Refusal.noSolution(Messages.TOO_FEW_PLACES, faces.length, rows)
                    : Refusal.noSolution(
                            Messages.NONE_STABLE,
                            Amount.factor(bestFactorBelow),
                            Amount.factor(settings.lowerFactor()));
        }
        return best;
    }

    int compared() {
        return compared;
    }

    private void extend(List<Integer> layout, int last, int rows) {
        if (layout.size() == rows) {
            judge(layout);
            return;
        }
        for (int next = last + 1; next < faces.length; next++) {
            if (mass.distance(faces[next]) - mass.distance(faces[last]) >= leastDistance - 1e-9) {
                layout.add(faces[next]);
                extend(layout, next, rows);
                layout.remove(layout.size() - 1);
            }
        }
    }

    private void judge(List<Integer> layout) {
        double below = solver.factorBelow(layout.get(layout.size() - 1));
        if (below < settings.lowerFactor()) {
            bestFactorBelow = Math.max(bestFactorBelow, Math.max(Double.MIN_VALUE, below));
            return;
        }
        compared++;
        DoubleSummaryStatistics loads = IntStream.range(0, layout.size())
                .mapToDouble(tier -> load(layout, tier))
                .summaryStatistics();
        if (loads.getMax() < bestGreatest - SAME_LOAD
                || loads.getMax() <= bestGreatest + SAME_LOAD && loads.getSum() < bestSum) {
            best = List.copyOf(layout);
            bestGreatest = Math.min(bestGreatest, loads.getMax());
            bestSum = loads.getSum();
        }
    }

    private double load(List<Integer> layout, int tier) {
        int face = layout.get(tier);
        if (layout.size() == 1) {
            return solver.at(face).net();
        }
        int start = tier == 0 ? 0 : layout.get(tier - 1);
        OptionalInt next = tier + 1 < layout.size() ? OptionalInt.of(layout.get(tier + 1)) : OptionalInt.empty();
        return Math.max(
                0,
                parts.computeIfAbsent(
                                List.of(0, start, face),
                                key -> solver.loading(start, face).pressure())
                        - parts.computeIfAbsent(
                                List.of(1, face, next.orElse(-1)),
                                key -> solver.supporting(face, next).pressure()));
    }
}
