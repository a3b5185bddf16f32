package org.scarp.slices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.Unsolved;
import org.scarp.slices.strata.Strata;

/**
 * Finds the circle with the least factor (ODM 218.2.006-2010, 7.9): a grid over entry, exit and bulge, then a pattern
 * search from the best points that are not neighbours. It is deterministic.
 */
final class CriticalCircleSearch {
    private static final int EVEN_STATIONS = 20;
    private static final int MOST_CORNERS = 12;
    private static final int MOST_LOAD_ENDS = 12;
    private static final double[] BULGES = {0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 1};
    private static final int STARTS = 6;
    private static final int HALVINGS = 10;
    private static final int MOST_MOVES = 300;
    private static final double BULGE_STEP = 0.08;

    private final List<CircleTrials> directions;
    private final Tally tally = new Tally();

    /** A circle that was solved, with the step along the ground that suits its surroundings. */
    private record Trial(CircleTrials trials, double entry, double exit, double bulge, double factor) {
        double step() {
            return Math.min(trials.ground.length() / EVEN_STATIONS, (exit - entry) / 2) / 2;
        }

        boolean isNear(Trial other) {
            return trials == other.trials
                    && Math.abs(entry - other.entry) + Math.abs(exit - other.exit) < 3 * Math.min(step(), other.step())
                    && Math.abs(bulge - other.bulge) < 0.4;
        }
    }

    CriticalCircleSearch(SectionSnapshot section, Surface surface, double minDepth, SliceSolver solver) {
        directions = surface.directions().stream()
                .map(direction -> new CircleTrials(
                        new Terrain(section, direction), solver, tally, surface.leastSlices(), minDepth))
                .toList();
    }

    Slicing run(Progress progress) {
        List<Trial> grid = new ArrayList<>();
        for (int d = 0; d < directions.size(); d++) {
            scan(
                    directions.get(d),
                    grid,
                    progress.part(0.6 * d / directions.size(), 0.6 * (d + 1) / directions.size()));
        }
        grid.sort(Comparator.comparingDouble(Trial::factor));
        List<Trial> starts = new ArrayList<>();
        List<Trial> minima = new ArrayList<>();
        for (Trial trial : grid) {
            if (starts.size() < STARTS && starts.stream().noneMatch(trial::isNear)) {
                minima.add(descend(
                        trial,
                        progress.part(0.6 + 0.4 * starts.size() / STARTS, 0.6 + 0.4 * (starts.size() + 1) / STARTS)));
                starts.add(trial);
            }
        }
        Trial best = minima.stream()
                .min(Comparator.comparingDouble(Trial::factor))
                .orElseThrow(() -> Refusal.noSolution(Messages.SEARCH_FAILED, tally.total(), tally.mainReason()));
        List<Finding> findings = judge(best);
        CircleTrials trials = best.trials();
        trials.factor(best.entry(), best.exit(), best.bulge());
        return new Slicing(trials.slice(), OptionalDouble.of(trials.arc.radius), findings, List.of(tally.table()));
    }

    /** Keeps the best bulge of each pair of stations. */
    private static void scan(CircleTrials trials, List<Trial> grid, Progress progress) {
        double[] stations = stations(trials);
        for (int a = 0; a < stations.length; a++) {
            for (int b = a + 1; b < stations.length; b++) {
                progress.report((double) a / stations.length);
                double least = Double.POSITIVE_INFINITY;
                double bestBulge = 0;
                for (double bulge : BULGES) {
                    double factor = trials.factor(stations[a], stations[b], bulge);
                    bestBulge = factor < least ? bulge : bestBulge;
                    least = Math.min(least, factor);
                }
                if (Double.isFinite(least)) {
                    grid.add(new Trial(trials, stations[a], stations[b], bestBulge, least));
                }
            }
        }
    }

    /**
     * Even steps along the ground, its main corners and the ends of loads, with points close on either side of those.
     */
    private static double[] stations(CircleTrials trials) {
        GroundLine ground = trials.ground;
        NavigableSet<Double> marks = ground.mainCorners(MOST_CORNERS);
        trials.terrain.section.loads().stream()
                .flatMap(load -> load instanceof SurfaceLoad.Strip strip
                        ? Stream.of(strip.x1(), strip.x2())
                        : Stream.of(((SurfaceLoad.Line) load).x()))
                .limit(MOST_LOAD_ENDS)
                .map(x -> ground.distanceAt(trials.terrain.frame.x(x)))
                .filter(distance -> distance > 0 && distance < ground.length())
                .forEach(marks::add);
        double even = ground.length() / EVEN_STATIONS;
        Abscissae stations = new Abscissae();
        IntStream.range(1, EVEN_STATIONS).forEach(i -> stations.add(even * i));
        marks.forEach(stations::add);
        for (double mark : marks.subSet(marks.first(), false, marks.last(), false)) {
            double near = Math.min(even, Math.min(mark - marks.lower(mark), marks.higher(mark) - mark)) / 2;
            stations.add(mark - near);
            stations.add(mark + near);
        }
        stations.thin(Strata.TOLERANCE);
        return IntStream.range(0, stations.size()).mapToDouble(stations::get).toArray();
    }

    /** Moves to the best of the 26 neighbours until none is better, then halves the steps. */
    private static Trial descend(Trial start, Progress progress) {
        Trial best = start;
        int halvings = 0;
        for (int move = 0; move < MOST_MOVES && halvings <= HALVINGS; move++) {
            progress.report((double) halvings / (HALVINGS + 1));
            Trial next = bestAround(best, Math.scalb(start.step(), -halvings), Math.scalb(BULGE_STEP, -halvings));
            halvings += next == best ? 1 : 0;
            best = next;
        }
        return best;
    }

    private static Trial bestAround(Trial centre, double step, double bulgeStep) {
        CircleTrials trials = centre.trials();
        Trial best = centre;
        for (int neighbour = 0; neighbour < 27; neighbour++) {
            double entry = Math.max(0, centre.entry() + (neighbour % 3 - 1) * step);
            double exit = Math.min(trials.ground.length(), centre.exit() + (neighbour / 3 % 3 - 1) * step);
            double bulge =
                    Math.min(1, Math.max(CircleTrials.LEAST_BULGE, centre.bulge() + (neighbour / 9 - 1) * bulgeStep));
            if (entry < exit && (entry != centre.entry() || exit != centre.exit() || bulge != centre.bulge())) {
                double factor = trials.factor(entry, exit, bulge);
                if (factor < best.factor() * (1 - 1e-9)) {
                    best = new Trial(trials, entry, exit, bulge, factor);
                }
            }
        }
        return best;
    }

    /** Says whether the minimum is bracketed by greater factors, as 7.9 requires, or merely lies on a limit. */
    private List<Finding> judge(Trial best) {
        CircleTrials trials = best.trials();
        List<Finding> findings = new ArrayList<>();
        int unsolvedBefore = tally.unsolved();
        bestAround(best, best.step() / 16, BULGE_STEP / 16);
        if (tally.unsolved() > unsolvedBefore) {
            findings.add(Finding.warning(Messages.BORDERS_UNSOLVED));
        }
        trials.factor(best.entry(), best.exit(), best.bulge());
        double margin = best.step() / 64;
        if (best.entry() < margin || best.exit() > trials.ground.length() - margin) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_SIDE));
        }
        if (trials.clearance.belowBase > -Strata.TOLERANCE) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_BASE));
        }
        if (best.bulge() < 2 * CircleTrials.LEAST_BULGE || trials.clearance.depth < 1.05 * trials.minDepth()) {
            findings.add(Finding.warning(Messages.SKIN_SLIDE, trials.clearance.depth));
        }
        if (tally.count(Unsolved.LIFTS_OFF) > 0) {
            findings.add(Finding.warning(Messages.SOME_LIFT_OFF, tally.count(Unsolved.LIFTS_OFF)));
        }
        findings.add(Finding.note(Messages.SEARCHED, tally.total(), tally.unsolved()));
        return findings;
    }
}
