package org.scarp.slices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.value.Amount;
import org.scarp.slices.strata.Strata;

/** Finds the surface with the least factor (ODM 218.2.006-2010, 7.9), and says how far that minimum can be trusted. */
final class SurfaceSearch {
    /** A surface whose factor is this many times the least is not followed up. */
    static final double HOPELESS = 3;

    /** An estimate below this share of the minimum is more than the usual difference between methods. */
    private static final double SUSPECT = 0.98;

    private static final int MECHANISMS = 5;
    /** The share of a descent's first step by which the surroundings of the minimum are felt out. */
    private static final double FEELER = 1.0 / 16;

    private final Surface.Search search;
    private final Crew crew;
    private final List<Scope> scopes;

    SurfaceSearch(SectionSnapshot section, Surface surface, Solving solving) {
        search = (Surface.Search) surface.shape();
        crew = new Crew(solving);
        scopes = crew.map(
                surface.directions().size(),
                Progress.NONE,
                (member, i) ->
                        new Scope(new Site(section, surface.directions().get(i), surface.leastSlices()), search));
    }

    Slicing run(Progress progress) {
        List<Trial> minima = explore(progress).stream().sorted(Trial.BY_FACTOR).toList();
        Tally tally = crew.tally();
        if (minima.isEmpty()) {
            throw Refusal.noSolution(Messages.SEARCH_FAILED, tally.total(), tally.mainReason());
        }
        Trial best = minima.get(0);

        SearchRecord record = new SearchRecord(
                SearchRecord.distinct(minima, crew.leader(), MECHANISMS),
                tally,
                SearchRecord.sample(
                        Stream.concat(minima.stream(), crew.kept().stream()).toList(), crew.leader()));
        Probe probe = crew.leader().probe(best.family().scope());
        List<Finding> findings = new ArrayList<>(feelAround(best, probe));
        best.family().factor(probe, best.values());
        findings.addAll(limits(best, probe));
        if (tally.count(Unsolved.LIFTS_OFF) > 0) {
            findings.add(Finding.warning(Messages.SOME_LIFT_OFF, tally.count(Unsolved.LIFTS_OFF)));
        }
        if (!(search.kind() instanceof Surface.Polylines) && !probe.work.terrain.contacts.isEmpty()) {
            findings.add(Finding.warning(Messages.CIRCLES_MISS_CONTACTS));
        } else if (!(search.kind() instanceof Surface.Polylines) && !probe.scope.seams.isEmpty()) {
            findings.add(Finding.note(Messages.CIRCLES_MISS_SEAMS));
        }
        if (tally.leastEstimate() < SUSPECT * best.factor()) {
            findings.add(Finding.warning(Messages.UNSOLVED_MAY_BE_LOWER, Amount.factor(tally.leastEstimate())));
        }
        findings.add(Finding.note(Messages.SEARCHED, tally.total(), tally.unsolved()));
        OptionalDouble radius =
                best.family() instanceof Polylines ? OptionalDouble.empty() : OptionalDouble.of(probe.work.arc.radius);
        return new Slicing(probe.work, radius, findings, Optional.of(record));
    }

    private List<Trial> explore(Progress progress) {
        if (search.kind() instanceof Surface.Circles circles) {
            return CircleScan.run(scopes, circles.composite(), crew, progress);
        }
        if (search.kind() instanceof Surface.Grid grid) {
            List<Trial> minima = new ArrayList<>();
            for (int s = 0; s < scopes.size(); s++) {
                minima.addAll(GridCircles.of(scopes.get(s), grid)
                        .search(crew, progress.part((double) s / scopes.size(), (s + 1.0) / scopes.size())));
            }
            return minima;
        }
        return PolylineScan.run(scopes, crew, progress);
    }

    /** A minimum should be bracketed by greater factors, not by surfaces that were rejected. */
    private static List<Finding> feelAround(Trial best, Probe probe) {
        Tally tally = probe.tally;
        long unsolved = tally.unsolved();
        long barred = tally.count(Messages.CROSSES_BARRIER);
        long outside = tally.count(Messages.OUT_OF_RANGE);
        double[] steps = best.family().steps(best.values());
        for (int i = 0; i < 2 * steps.length; i++) {
            double[] values = best.values().clone();
            values[i / 2] += (i % 2 == 0 ? FEELER : -FEELER) * steps[i / 2];
            best.family().clamp(values);
            best.family().factor(probe, values);
        }
        List<Finding> findings = new ArrayList<>();
        if (tally.unsolved() > unsolved) {
            findings.add(Finding.warning(Messages.BORDERS_UNSOLVED));
        }
        if (tally.count(Messages.CROSSES_BARRIER) > barred) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_BARRIER));
        }
        if (tally.count(Messages.OUT_OF_RANGE) > outside) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_RANGE));
        }
        return findings;
    }

    /** The probe must hold the trial. */
    private static List<Finding> limits(Trial best, Probe probe) {
        Scope scope = probe.scope;
        Terrain terrain = scope.site.terrain;
        Slices slices = probe.work.slices;
        List<Finding> findings =
                new ArrayList<>(best.family().limit(best.values()).stream().toList());
        double margin = 1e-3 * slices.distance(slices.count);
        double head = best.family() instanceof GridCircles ? slices.x[0] : scope.ground.x(best.values()[0]);
        double toe = slices.x[slices.count];
        if (head < terrain.xs[0] + margin || toe > terrain.xs[terrain.columnCount] - margin) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_SIDE));
        }
        if (isAtEnd(scope.entryX, head, margin) || isAtEnd(scope.exitX, toe, margin)) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_RANGE));
        }
        boolean followsFloor = best.family() instanceof ChordCircles circles && circles.composite()
                || best.family() instanceof GridCircles grid && grid.grid().composite();
        if (!followsFloor && probe.work.clearance.belowBase > -Strata.TOLERANCE && touchesBareBase(slices)) {
            findings.add(Finding.warning(Messages.MINIMUM_AT_BASE));
        }
        double depth = probe.work.clearance.depth;
        if (depth < 1.05 * scope.minDepth || depth < ChordCircles.LEAST_BULGE * slices.distance(slices.count)) {
            findings.add(Finding.warning(Messages.SKIN_SLIDE, depth));
        }
        return findings;
    }

    /** A range of one point is a wish, not a limit. */
    private static boolean isAtEnd(Surface.Interval range, double x, double margin) {
        return range.length() > margin && (x < range.from() + margin || x > range.to() - margin);
    }

    /** Whether the floor, where the surface is nearest to it, is merely the end of the drawing. */
    private static boolean touchesBareBase(Slices slices) {
        Terrain terrain = slices.terrain;
        IntUnaryOperator column = j -> terrain.columnAt(slices.x[j]);
        int nearest = column.applyAsInt(IntStream.rangeClosed(0, slices.count)
                .boxed()
                .min(Comparator.comparingDouble(j -> slices.y[j]
                        - terrain.level(terrain.floorLine[column.applyAsInt(j)], column.applyAsInt(j), slices.x[j])))
                .orElseThrow());
        return terrain.floorLine[nearest] == terrain.baseLine(nearest);
    }
}
