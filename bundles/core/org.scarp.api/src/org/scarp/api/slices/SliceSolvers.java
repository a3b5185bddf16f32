package org.scarp.api.slices;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;

/** The solvers of ODM 218.2.006-2010, 5.2.18 to 5.2.20, for methods to use or build on. Each call makes a new one. */
public final class SliceSolvers {
    /** The top of the range of λ that the ODM recommends; the range starts at 0. */
    public static final double LAMBDA_LIMIT = 1.25;

    private static final Range LAMBDA_RANGE = Range.atLeast(-5).atMost(5);
    private static final Parameter<Double> LAMBDA_MIN = Parameter.number(
                    "lambdaMin", Messages.LAMBDA_MIN, Unit.ONE, LAMBDA_RANGE)
            .withDefault(-0.3);
    private static final Parameter<Double> LAMBDA_MAX = Parameter.number(
                    "lambdaMax", Messages.LAMBDA_MAX, Unit.ONE, LAMBDA_RANGE)
            .withDefault(2.0);

    private SliceSolvers() {}

    /** Moment equilibrium with no interslice forces. */
    public static SliceSolver simplified() {
        return new SimplifiedSolver();
    }

    /** Force equilibrium with no interslice shear. */
    public static SliceSolver forceEquilibrium() {
        return new NoShearSolver(false);
    }

    /** Force equilibrium with interslice forces in prescribed directions. */
    public static SliceSolver forceEquilibrium(SideInclination inclination) {
        return new InclinedSolver(inclination);
    }

    /** Moment equilibrium with no interslice shear. */
    public static SliceSolver momentEquilibrium() {
        return new NoShearSolver(true);
    }

    /**
     * Both equilibria, with X = λ F E for the least λ ≥ 0 or else the greatest negative one, in the range of
     * {@link #lambdaParameters}.
     */
    public static SliceSolver general(IntersliceFunction function, Arguments arguments) {
        double min = arguments.get(LAMBDA_MIN);
        double max = arguments.get(LAMBDA_MAX);
        if (min >= max) {
            throw Refusal.invalidInput(Messages.LAMBDA_RANGE_EMPTY, min, max);
        }
        return new GeneralSolver(function, min, max);
    }

    /** The parameters {@code lambdaMin} and {@code lambdaMax}. */
    public static List<Parameter<?>> lambdaParameters() {
        return List.of(LAMBDA_MIN, LAMBDA_MAX);
    }
}
