package org.scarp.method.monitoring;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;

/**
 * The strains between two neighbouring benchmarks, over the time in which both were read.
 *
 * @param shear by formula (7.2); empty where the vectors are too flat for it
 */
record Interval(Benchmark far, Benchmark near, double stretch, OptionalDouble shear) {
    /** Under a millimetre a vector has no direction. */
    private static final double STILL = 0.001;

    /** @param pit the sign of x towards the pit */
    static Optional<Interval> of(Benchmark far, Benchmark near, double pit) {
        double from = Math.max(far.times().get(0), near.times().get(0));
        double to = Math.min(far.times().get(far.last()), near.times().get(near.last()));
        double spacing = Math.abs(near.x() - far.x());
        if (to <= from || spacing < 0.1) {
            return Optional.empty();
        }
        Point first = far.shift(from, to).orElseThrow();
        Point second = near.shift(from, to).orElseThrow();
        ToDoubleFunction<Point> size = shift -> Math.hypot(shift.x(), shift.y());
        ToDoubleFunction<Point> dip = shift -> Math.toDegrees(Math.atan2(-shift.y(), pit * shift.x()));
        double farDip = dip.applyAsDouble(size.applyAsDouble(first) < STILL ? second : first);
        return Optional.of(new Interval(
                far,
                near,
                pit * (second.x() - first.x()) / spacing,
                Degrees.sin(farDip) < Degrees.sin(ObservedStrain.FLATTEST)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(ObservedStrain.strain(
                                size.applyAsDouble(first),
                                farDip,
                                size.applyAsDouble(second),
                                dip.applyAsDouble(second),
                                spacing))));
    }

    double x() {
        return (far.x() + near.x()) / 2;
    }
}
