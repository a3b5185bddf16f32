package org.scarp.method.monitoring;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;

/**
 * The readings of one benchmark, in order of time.
 *
 * @param places its x along the profile and its level, at each time
 */
record Benchmark(String name, List<Double> times, List<Point> places) {
    int last() {
        return times.size() - 1;
    }

    double x() {
        return places.get(0).x();
    }

    /** The total displacement at a reading. */
    double displacement(int reading) {
        return places.get(reading).distanceTo(places.get(0));
    }

    /** In m/day, over the interval that ends at a reading. */
    double rate(int reading) {
        return (displacement(reading) - displacement(reading - 1)) / (times.get(reading) - times.get(reading - 1));
    }

    /** The displacement between two times, as x and y, if it was read over all that span. */
    Optional<Point> shift(double from, double to) {
        return from >= times.get(0) && to <= times.get(last())
                ? Optional.of(new Point(change(Point::x, from, to), change(Point::y, from, to)))
                : Optional.empty();
    }

    /** Whether its rate has grown over each of the last two intervals. */
    boolean accelerates() {
        return last() >= 3
                && rate(last() - 2) > 0
                && rate(last() - 1) > 1.05 * rate(last() - 2)
                && rate(last()) > 1.05 * rate(last() - 1);
    }

    /** The middle of the interval that ends at a reading. */
    double middle(int reading) {
        return (times.get(reading) + times.get(reading - 1)) / 2;
    }

    private double change(ToDoubleFunction<Point> coordinate, double from, double to) {
        Curve history = new Curve(IntStream.rangeClosed(0, last())
                .mapToObj(i -> new Point(times.get(i), coordinate.applyAsDouble(places.get(i))))
                .toList());
        return history.at(to) - history.at(from);
    }
}
