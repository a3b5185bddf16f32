package org.scarp.mechanics.rockcut.schemes;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.scarp.api.result.Sketch;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Limits;

/** One way in which a face of a given angle can fail, at design strengths. */
public interface Mechanism {
    /** Searches look for a limit between these heights, in metres. Below the first it is 0; above the last, none. */
    double LEAST_HEIGHT = 1e-3;

    double MOST_HEIGHT = 1e5;

    Scheme scheme();

    /** Infinite if the mechanism sets no limit. */
    double limitHeight();

    /** Whether a slope of this height stands. It may be much quicker than {@link #limitHeight}. */
    default boolean holds(double height) {
        return height <= limitHeight();
    }

    /** The depth of the water table below the top, if there is one and the mechanism takes account of it. */
    default Optional<Double> waterDepth() {
        return Optional.empty();
    }

    /** Adds the steps and findings that lead to its limit height, which is finite. */
    void explain(Working working, double limit);

    /** Adds the answers that are its own, for a scheme that is run alone. The limit may be infinite. */
    default void addValues(Working working, double limit, Optional<Double> height) {}

    /** Its slip surface in a slope of this height, if it forms. */
    Optional<Slip> slip(double height);

    /** Scale drawings of it in a slope of a height, which the term names. */
    default List<Sketch> sketches(Term term, double height) {
        return slip(height).stream()
                .map(slip -> SlipSketch.of(slip, "scheme-" + scheme(), scheme().title(), term, waterDepth()))
                .toList();
    }

    /** The height at which a stability coefficient first falls below 1. */
    static double firstFailure(DoubleUnaryOperator coefficient) {
        double limit = Limits.firstFailure(
                        height -> coefficient.applyAsDouble(height) - 1, LEAST_HEIGHT, MOST_HEIGHT, 4)
                .orElse(Double.POSITIVE_INFINITY);
        return limit <= LEAST_HEIGHT ? 0 : limit;
    }
}
