package org.scarp.slices;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.scarp.api.slices.SliceSolver;

/**
 * How masses are solved.
 *
 * @param solvers makes a solver for each thread
 * @param passiveFactor divides passive forces; if empty, the factor of safety does
 * @param threads how many threads a search may use; its result does not depend on this
 */
public record Solving(Supplier<SliceSolver> solvers, OptionalDouble passiveFactor, int threads) {
    public Solving(Supplier<SliceSolver> solvers, OptionalDouble passiveFactor) {
        this(solvers, passiveFactor, usualThreads());
    }

    /** As many as the system property {@code scarp.threads} says, or else as there are processors. */
    public static int usualThreads() {
        return Math.max(
                1, Integer.getInteger("scarp.threads", Runtime.getRuntime().availableProcessors()));
    }
}
