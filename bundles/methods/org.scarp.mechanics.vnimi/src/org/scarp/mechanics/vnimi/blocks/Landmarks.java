package org.scarp.mechanics.vnimi.blocks;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;

/** The stations of the ground from which a search starts: toes, crests, edges of loads, and even steps. */
final class Landmarks {
    private static final int MOST_CORNERS = 16;
    private static final int STEPS = 10;
    private static final double LEAST_TURN = 2;

    final double[] toes;
    final double[] exits;
    final double relief;
    private final GroundLine ground;
    private final double[] crests;
    private final double[] entries;

    Landmarks(Massif massif, SearchLimits limits) {
        ground = massif.ground();
        List<Point> points = ground.points();
        DoubleSummaryStatistics levels = points.stream().mapToDouble(Point::y).summaryStatistics();
        relief = Math.max(levels.getMax() - levels.getMin(), 0.01 * ground.length());
        toes = corners(1);
        crests = corners(-1);
        double[] loads =
                DoubleStream.of(massif.surcharge().edges()).map(ground::station).toArray();
        DoubleSummaryStatistics span = DoubleStream.concat(
                        IntStream.range(1, points.size())
                                .filter(i ->
                                        points.get(i).y() - points.get(i - 1).y() > 1000 * massif.hair())
                                .mapToObj(i -> DoubleStream.of(ground.stationOf(i - 1), ground.stationOf(i)))
                                .flatMapToDouble(ends -> ends),
                        DoubleStream.of(loads))
                .summaryStatistics();
        boolean drives = span.getCount() > 0;
        double from = drives ? Math.max(0, span.getMin() - 1.5 * relief) : 0;
        double to = drives ? Math.min(ground.length(), span.getMax() + 1.5 * relief) : ground.length();
        double first = Math.max(
                from, ground.station(Math.max(limits.exitFrom(), points.get(0).x())));
        double last = Math.min(
                drives ? span.getMax() : to,
                ground.station(
                        Math.min(limits.exitTo(), points.get(points.size() - 1).x())));
        exits = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(toes), steps(Math.min(first, last), last)),
                        DoubleStream.of(loads)
                                .flatMap(edge -> DoubleStream.of(edge - 0.1 * relief, edge - 0.4 * relief)))
                .filter(station -> station >= 0)
                .distinct()
                .toArray();
        entries = DoubleStream.concat(steps(from, to), DoubleStream.of(loads)).toArray();
    }

    /** Where to try the head of a surface that comes out at a station. */
    double[] entries(double exit) {
        double level = ground.at(exit).y();
        return DoubleStream.concat(
                        DoubleStream.of(entries),
                        DoubleStream.of(crests)
                                .filter(crest -> ground.at(crest).y() > level)
                                .flatMap(crest -> DoubleStream.of(0.1, 0.4)
                                        .map(share -> crest
                                                + share * (ground.at(crest).y() - level))))
                .filter(station -> station > exit && station <= ground.length())
                .toArray();
    }

    private static DoubleStream steps(double from, double to) {
        return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> from + (to - from) * i / STEPS);
    }

    /** The sharpest vertices at which the ground turns up, or down. */
    private double[] corners(int sense) {
        List<Point> points = ground.points();
        IntToDoubleFunction turn = i -> sense
                * (Mechanism.dip(points.get(i + 1), points.get(i)) - Mechanism.dip(points.get(i), points.get(i - 1)));
        return IntStream.range(1, points.size() - 1)
                .filter(i -> turn.applyAsDouble(i) > LEAST_TURN)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.rint(turn.applyAsDouble(i))))
                .limit(3L * MOST_CORNERS)
                .mapToDouble(ground::stationOf)
                .toArray();
    }
}
