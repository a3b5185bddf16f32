package org.scarp.mechanics.slope;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Searches for limit heights, angles and factors, and for critical surfaces. */
public final class Limits {
    private static final int MOST_TRIALS = 500;
    /** Stands for an infinite value where a solver needs a finite one. */
    private static final double HUGE = 1e30;

    private Limits() {}

    /** A least value and where it is. */
    public record Least(double at, double value) {}

    /**
     * The first x at which a reserve turns negative, going up from {@code from} in steps of a ratio. An infinite
     * reserve means that no mechanism forms.
     *
     * @param from above 0; it is the answer if the reserve is negative there already
     * @return empty if the reserve lasts up to {@code to}
     */
    public static OptionalDouble firstFailure(DoubleUnaryOperator reserve, double from, double to, double ratio) {
        if (reserve.applyAsDouble(from) < 0) {
            return OptionalDouble.of(from);
        }
        for (double low = from; low < to; low *= ratio) {
            double high = Math.min(to, low * ratio);
            if (reserve.applyAsDouble(high) < 0) {
                return OptionalDouble.of(root(reserve, low, high));
            }
        }
        return OptionalDouble.empty();
    }

    /** The root between two values at which the function has opposite signs, to seven digits. */
    public static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-7, 1e-12 * Math.abs(high - low), 0)
                .solve(MOST_TRIALS, x -> finite(function.applyAsDouble(x)), low, high);
    }

    /**
     * Scans a range in equal steps, and refines round the least value. An infinite value marks a trial that is void.
     */
    public static Least minimum(DoubleUnaryOperator function, double from, double to, int steps) {
        double step = (to - from) / steps;
        Least best = new Least(from, function.applyAsDouble(from));
        for (int i = 1; i <= steps && step > 0; i++) {
            double x = i == steps ? to : from + i * step;
            double value = function.applyAsDouble(x);
            if (value < best.value()) {
                best = new Least(x, value);
            }
        }
        if (!(step > 1e-12 * Math.max(Math.abs(from), Math.abs(to))) || Double.isInfinite(best.value())) {
            return best;
        }
        UnivariatePointValuePair refined = new BrentOptimizer(1e-12, 1e-4 * step)
                .optimize(
                        new MaxEval(MOST_TRIALS),
                        new UnivariateObjectiveFunction(x -> finite(function.applyAsDouble(x))),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                Math.max(from, best.at() - step), Math.min(to, best.at() + step), best.at()));
        return refined.getValue() < best.value() ? new Least(refined.getPoint(), refined.getValue()) : best;
    }

    private static double finite(double value) {
        return Math.max(-HUGE, Math.min(HUGE, value));
    }
}
