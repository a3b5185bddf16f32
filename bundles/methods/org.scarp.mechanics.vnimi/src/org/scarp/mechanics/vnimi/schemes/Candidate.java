package org.scarp.mechanics.vnimi.schemes;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.api.text.Phrase;

/**
 * A scheme that takes part in a {@link Contest}.
 *
 * @param walls the wall that it works on, for a height and an angle
 * @param steepest the greatest angle that it allows
 * @param table the limit height that a table of the rules gives at an angle, if one does
 */
public record Candidate(
        Phrase name,
        Scheme scheme,
        BiFunction<Double, Double, Wall> walls,
        double steepest,
        DoubleFunction<OptionalDouble> table) {
    public Candidate(Phrase name, Scheme scheme, BiFunction<Double, Double, Wall> walls, double steepest) {
        this(name, scheme, walls, steepest, alpha -> OptionalDouble.empty());
    }

    /** Infinite if it never fails. */
    public double factor(double height, double alpha) {
        return Unknowns.factor(scheme, walls.apply(height, alpha)).orElse(Double.POSITIVE_INFINITY);
    }

    /** The lower of its own and the table's; 0 if no height stands. */
    double height(double alpha, double required) {
        return Math.min(
                orZero(() -> Unknowns.height(scheme, height -> walls.apply(height, alpha), required)
                        .orElse(Double.POSITIVE_INFINITY)),
                table.apply(alpha).orElse(Double.POSITIVE_INFINITY));
    }

    /** 0 if no angle stands. */
    double angle(double height, double required) {
        return orZero(() -> Unknowns.angle(scheme, alpha -> walls.apply(height, alpha), required, steepest)
                .orElse(steepest));
    }

    boolean isMuchWorse(double height, double alpha, double factor) {
        return height > 0
                && alpha > 0
                && Double.isFinite(factor)
                && scheme.reserve(scheme.site(walls.apply(height, alpha)), factor * (1 - LimitState.NOTICED)) < 0;
    }

    private static double orZero(DoubleSupplier limit) {
        try {
            return limit.getAsDouble();
        } catch (Refusal e) {
            if (e.status() != Status.NO_SOLUTION) {
                throw e;
            }
            return 0;
        }
    }
}
