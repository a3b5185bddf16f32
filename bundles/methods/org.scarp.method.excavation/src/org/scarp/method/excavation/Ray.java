package org.scarp.method.excavation;

import static org.scarp.mechanics.tunnel.Calculation.metres;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.Excavation;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A line from the centre of an opening out through its roof, its right side or its floor. */
record Ray(String key, Text name, int dx, int dy) {
    static final List<Ray> ALL = List.of(
            new Ray("Roof", Messages.ROOF, 0, 1),
            new Ray("Side", Messages.SIDE, 1, 0),
            new Ray("Floor", Messages.FLOOR, 0, -1));

    /** The rock is read at these multiples of the distance to the wall. */
    private static final double[] PLACES = {1, 1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6};

    private record Reading(double distance, double radial, double hoop, double inward) {}

    /** Adds the values at the wall, a table and a chart, unless the line misses the wall. */
    void describe(Contour contour, Excavation state, Result.Builder result) {
        Point centre = contour.centre();
        List<Reading> readings = wall(contour).stream()
                .flatMap(wall -> DoubleStream.of(PLACES).map(place -> place * wall))
                .boxed()
                .flatMap(distance ->
                        read(state, centre.x() + dx * distance, centre.y() + dy * distance, distance).stream())
                .toList();
        if (readings.isEmpty()) {
            return;
        }
        String lower = key.toLowerCase(Locale.ROOT);
        result.value("u" + key, "", Messages.MOVES.with(name), metres(readings.get(0).inward))
                .value("sigma" + key, "", Messages.HOOP.with(name), new Amount(readings.get(0).hoop, Unit.MPA, 2))
                .table(Table.builder(lower, Messages.RAY.with(name), readings.size())
                        .numbers("r", "r", Messages.DISTANCE, Unit.METRE, 2, row -> readings.get(row).distance)
                        .numbers("sigmaR", "σr", Messages.RADIAL_STRESS, Unit.MPA, 2, row -> readings.get(row).radial)
                        .numbers("sigmaTheta", "σθ", Messages.HOOP_STRESS, Unit.MPA, 2, row -> readings.get(row).hoop)
                        .numbers("u", "u", Messages.INWARD, Unit.METRE, 4, row -> readings.get(row).inward)
                        .build());
        if (dy >= 0) {
            result.chart(new Chart(
                    lower,
                    Messages.RAY_STRESSES.with(name),
                    new Chart.Axis(Text.of("r"), Unit.METRE),
                    new Chart.Axis(Text.of("σ"), Unit.MPA),
                    List.of(
                            new Chart.Series(
                                    "sigmaTheta",
                                    Messages.HOOP_STRESS,
                                    readings.stream()
                                            .map(at -> new Point(at.distance, at.hoop))
                                            .toList()),
                            new Chart.Series(
                                    "sigmaR",
                                    Messages.RADIAL_STRESS,
                                    readings.stream()
                                            .map(at -> new Point(at.distance, at.radial))
                                            .toList())),
                    List.of()));
        }
    }

    private Optional<Reading> read(Excavation state, double x, double y, double distance) {
        return state.stress(x, y)
                .flatMap(stress -> state.displacement(x, y)
                        .map(moved -> new Reading(
                                distance,
                                dy == 0 ? stress.x() : stress.y(),
                                dy == 0 ? stress.y() : stress.x(),
                                -dx * moved.x() - dy * moved.y())));
    }

    /** The distance to the last crossing of the outline. */
    private OptionalDouble wall(Contour contour) {
        Point centre = contour.centre();
        List<Point> turned = contour.points().stream()
                .map(point -> new Point(
                        dx * (point.x() - centre.x()) + dy * (point.y() - centre.y()),
                        dx * (point.y() - centre.y()) - dy * (point.x() - centre.x())))
                .toList();
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (int i = 0; i < turned.size(); i++) {
            Point from = turned.get(i);
            Point to = turned.get((i + 1) % turned.size());
            if (from.y() > 0 != to.y() > 0) {
                crossings.add(from.x() + (to.x() - from.x()) * from.y() / (from.y() - to.y()));
            }
        }
        return crossings.build().filter(distance -> distance > 0).max();
    }
}
