package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;

/** Finds the worst prism in any massif, among arcs and among blocks on each weak line. */
public final class FreeSearch {
    private static final int MOVES = 120;

    /** The sizes of further simplexes, as shares of the first. */
    private static final double[] RESTARTS = {-1, 0.7};

    /** Of the best starts, this many are improved: with different exits, or of different families. */
    private static final int IMPROVED = 4;

    private final Solver solver;
    private final Massif massif;
    private final SearchLimits limits;
    private final Landmarks marks;
    private final List<Guide> guides;

    private record Start(Family family, double[] numbers, double reserve) {}

    public FreeSearch(Solver solver, Massif massif, SearchLimits limits) {
        this.solver = solver;
        this.massif = massif;
        this.limits = limits;
        marks = new Landmarks(massif, limits);
        guides = Guide.of(massif);
    }

    /** The worst shapes that searches of like massifs have found, one for each family. */
    public static final class Memory {
        private final Map<Integer, double[]> shapes = new TreeMap<>();
    }

    public Trial worst(double factor, Progress progress) {
        return worst(factor, new Memory(), progress);
    }

    /**
     * Also starts from the remembered shapes, so that a minimum once found is not lost at the next height or factor.
     */
    public Trial worst(double factor, Memory memory, Progress progress) {
        List<Family> families = Stream.concat(
                        Stream.<Family>of(new Arcs(massif, factor)),
                        guides.stream().flatMap(guide -> Shelves.of(massif, factor, guide)))
                .toList();
        List<List<Start>> ranked = families.stream()
                .map(family -> starts(family, factor, progress))
                .toList();
        Comparator<Start> leastFirst = Comparator.comparingDouble(Start::reserve);
        List<Start> chosen = Stream.concat(
                        ranked.stream()
                                .flatMap(starts -> starts.stream().limit(1))
                                .sorted(leastFirst)
                                .limit(IMPROVED),
                        ranked.stream()
                                .flatMap(starts -> starts.stream().skip(1))
                                .sorted(leastFirst)
                                .limit(IMPROVED / 2))
                .toList();
        List<Start> starts = new ArrayList<>(chosen);
        memory.shapes.forEach((index, numbers) -> {
            if (index < families.size()) {
                starts.add(new Start(families.get(index), numbers, 0));
            }
        });
        Trial worst = Trial.NONE;
        Map<Integer, Double> least = new TreeMap<>();
        for (Start start : starts) {
            progress.report(1);
            double[] numbers = improve(start, factor);
            Trial trial = trial(start.family, numbers, factor);
            int index = families.indexOf(start.family);
            if (trial.reserve() < least.getOrDefault(index, Double.POSITIVE_INFINITY)) {
                least.put(index, trial.reserve());
                memory.shapes.put(index, numbers);
            }
            worst = worst.or(trial);
        }
        return worst;
    }

    /** The best start for each exit, the best first. */
    private List<Start> starts(Family family, double factor, Progress progress) {
        Map<Double, Start> byExit = new TreeMap<>();
        for (double[] seed : family.seeds(marks)) {
            progress.report(0);
            double reserve = trial(family, seed, factor).reserve();
            if (Double.isFinite(reserve)) {
                byExit.merge(
                        seed[0],
                        new Start(family, seed, reserve),
                        (old, fresh) -> fresh.reserve < old.reserve ? fresh : old);
            }
        }
        return byExit.values().stream()
                .sorted(Comparator.comparingDouble(Start::reserve))
                .toList();
    }

    /** First with the exit held, since a toe is a cusp that a simplex does not find again. */
    private double[] improve(Start start, double factor) {
        Function<double[], Trial> family = numbers -> trial(start.family, numbers, factor);
        double[] steps = start.family.steps(start.numbers);
        double[] held = steps.clone();
        held[0] = 0;
        double[] better = Descent.from(numbers -> family.apply(numbers).reserve(), start.numbers, held, MOVES);
        // Slices that cross strata make the reserve rough, so a simplex that has stalled starts again.
        for (double scale : solver.upright() ? RESTARTS : new double[0]) {
            better = Descent.from(
                    numbers -> family.apply(numbers).reserve(),
                    better,
                    DoubleStream.of(steps).map(step -> scale * step).toArray(),
                    MOVES);
        }
        return Descent.from(
                numbers -> family.apply(numbers).reserve(),
                better,
                DoubleStream.of(steps).map(step -> -step / 2).toArray(),
                MOVES);
    }

    private Trial trial(Family family, double[] numbers, double factor) {
        return family.mechanism(numbers)
                .map(mechanism -> solver.trial(massif, mechanism, factor))
                .filter(trial -> trial.prism().filter(limits::allows).isPresent())
                .orElse(Trial.NONE);
    }
}
