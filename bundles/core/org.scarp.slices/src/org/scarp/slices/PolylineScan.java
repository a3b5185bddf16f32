package org.scarp.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.slices.strata.Column;

/**
 * The automatic search for non-circular surfaces. It starts from the critical circles, and from blocks that slide on
 * each seam, contact and the floor; then it improves fewer and fewer of them, with more and more vertices.
 */
final class PolylineScan {
    private static final int CIRCLE_STARTS = 6;
    private static final int CIRCLE_VERTICES = 9;
    private static final int BLOCK_STATIONS = 14;
    private static final int BLOCK_CANDIDATES = 30;
    private static final int BLOCK_STARTS = 10;
    private static final int BLOCK_CORNERS = 16;
    /** How far the ends of a block's surface lie from its base, per metre of depth. */
    private static final double[] HEAD_REACHES = {0.4, 0.9};

    private static final double[] TOE_REACHES = {0.8, 1.6, 3};
    private static final List<Round> ROUNDS =
            List.of(new Round(64, 4, 20), new Round(24, 7, 25), new Round(16, 11, 25), new Round(12, 16, 20));

    private record Round(int surfaces, int vertices, int sweeps) {}

    private PolylineScan() {}

    /** The local minima that were found, in no order. */
    static List<Trial> run(List<Scope> scopes, Crew crew, Progress progress) {
        List<Trial> trials = new ArrayList<>();
        List<Trial> circles = CircleScan.run(scopes, false, crew, progress.part(0, 0.1)).stream()
                .sorted(Trial.BY_FACTOR)
                .toList();
        SearchRecord.distinct(circles, crew.leader(), CIRCLE_STARTS)
                .forEach(circle -> trials.add(fromCircle(circle.trial(), crew.leader())));
        // The circles from which the search starts are not its trials.
        crew.kept().clear();
        List<Polylines> guided = scopes.stream()
                .flatMap(scope -> Stream.concat(
                        Stream.concat(Stream.of(scope.site.floor), scope.seams.stream())
                                .map(seam -> new Polylines(scope, Optional.of(seam), false)),
                        scope.site.terrain.contacts.stream()
                                .map(contact -> new Polylines(scope, Optional.of(contact), true))))
                .toList();
        for (int g = 0; g < guided.size(); g++) {
            trials.addAll(blocks(
                    guided.get(g),
                    crew,
                    progress.part(0.1, 0.2).part((double) g / guided.size(), (g + 1.0) / guided.size())));
        }
        trials.removeIf(trial -> !trial.isSolved());
        for (int r = 0; r < ROUNDS.size(); r++) {
            Round round = ROUNDS.get(r);
            trials.sort(Trial.BY_FACTOR);
            crew.keep(trials);
            int count = (int) trials.stream()
                    .filter(trial -> trial.factor()
                            < SurfaceSearch.HOPELESS * trials.get(0).factor())
                    .limit(round.surfaces())
                    .count();
            Collections.copy(
                    trials,
                    crew.map(
                            count,
                            progress.part(0.2 + 0.2 * r, 0.4 + 0.2 * r),
                            (member, i) ->
                                    VertexDescent.descend(member, trials.get(i), round.vertices(), round.sweeps())));
        }
        return trials;
    }

    private static Trial fromCircle(Trial circle, Crew.Member member) {
        ChordCircles circles = (ChordCircles) circle.family();
        Probe probe = member.probe(circles.scope());
        circles.factor(probe, circle.values());
        double from = circles.scope().ground.x(circle.values()[0]);
        Arc arc = probe.work.arc;
        double[] values = Arrays.copyOf(circle.values(), 2 + 2 * CIRCLE_VERTICES);
        for (int vertex = 1; vertex <= CIRCLE_VERTICES; vertex++) {
            values[2 * vertex] = from + (arc.end - from) * vertex / (CIRCLE_VERTICES + 1);
            values[2 * vertex + 1] = arc.level(values[2 * vertex]);
        }
        Polylines family = new Polylines(circles.scope(), circles.seam(), false);
        return new Trial(family, values, family.factor(probe, values));
    }

    /** The best surfaces that run along the guide between two stations, with a wedge at either end. */
    private static List<Trial> blocks(Polylines family, Crew crew, Progress progress) {
        double[] stations = stations(family.guide().orElseThrow(), family.scope());
        List<Trial> found = crew
                .map(
                        stations.length,
                        progress,
                        (member, upper) -> Arrays.stream(stations, upper + 1, stations.length)
                                .mapToObj(lower ->
                                        bestBlock(family, member.probe(family.scope()), stations[upper], lower))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        crew.keep(found);
        List<Trial> best = found.stream()
                .filter(Trial::isSolved)
                .sorted(Trial.BY_FACTOR)
                .limit(BLOCK_CANDIDATES)
                .toList();
        // Unlike mechanisms come first; the rest are like ones, since descents from nearby starts stall in different
        // places.
        Stream<Trial> unlike = SearchRecord.distinct(best, crew.leader(), BLOCK_STARTS / 2).stream()
                .map(SearchRecord.Mechanism::trial);
        return Stream.concat(unlike, best.stream())
                .distinct()
                .limit(BLOCK_STARTS)
                .toList();
    }

    /** Even steps along the guide, and the places under the main corners of the ground. */
    private static double[] stations(Guide guide, Scope scope) {
        double from = Math.max(guide.start(), scope.ground.x(0));
        double to = Math.min(guide.end(), scope.ground.x(scope.ground.length()));
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, BLOCK_STATIONS)
                                .mapToDouble(i -> from + (to - from) * i / BLOCK_STATIONS),
                        scope.ground.mainCorners(BLOCK_STATIONS).stream().mapToDouble(scope.ground::x))
                .filter(x -> x >= from && x <= to)
                .sorted()
                .distinct()
                .toArray();
    }

    private static Trial bestBlock(Polylines family, Probe probe, double upper, double lower) {
        Guide guide = family.guide().orElseThrow();
        Trial best = new Trial(family, new double[0], Double.POSITIVE_INFINITY);
        double[] base = base(guide, upper, lower);
        for (double headReach : HEAD_REACHES) {
            for (double toeReach : TOE_REACHES) {
                double[] values = base.clone();
                values[0] = surfacing(family.scope(), upper, guide.level(upper), -headReach);
                values[1] = surfacing(family.scope(), lower, guide.level(lower), toeReach);
                family.clamp(values);
                double factor = family.factor(probe, values);
                best = best.isBeatenBy(factor) ? new Trial(family, values, factor) : best;
            }
        }
        return best;
    }

    /** The values of a surface along a guide, through its corners or an even choice of them; its ends are not set. */
    private static double[] base(Guide guide, double upper, double lower) {
        double[] corners =
                Arrays.stream(guide.xs).filter(x -> x > upper && x < lower).toArray();
        int stride = 1 + corners.length / BLOCK_CORNERS;
        DoubleStream xs = DoubleStream.concat(
                DoubleStream.of(upper, lower),
                IntStream.range(0, corners.length).filter(i -> i % stride == 0).mapToDouble(i -> corners[i]));
        return DoubleStream.concat(DoubleStream.of(0, 0), xs.sorted().flatMap(x -> DoubleStream.of(x, guide.level(x))))
                .toArray();
    }

    /**
     * The distance along the ground at which a ray from a point comes out, by bisection; it goes {@code reach} sideways
     * for each metre up.
     */
    private static double surfacing(Scope scope, double x, double y, double reach) {
        GroundLine ground = scope.ground;
        double buried = ground.distanceAt(Math.min(
                Math.max(x + Math.copySign(Column.SAME_X, -reach), ground.x(0)), ground.x(ground.length())));
        double out = reach < 0 ? 0 : ground.length();
        for (int step = 0; step < 40; step++) {
            double middle = (buried + out) / 2;
            if (ground.y(middle) - y > (ground.x(middle) - x) / reach) {
                buried = middle;
            } else {
                out = middle;
            }
        }
        return buried;
    }
}
