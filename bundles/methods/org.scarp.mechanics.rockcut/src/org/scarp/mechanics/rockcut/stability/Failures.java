package org.scarp.mechanics.rockcut.stability;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.scarp.api.method.Progress;

/** The ways in which a face can fail, for any angle and any factor that divides the strengths. */
@FunctionalInterface
public interface Failures {
    double FLATTEST = 1;
    double LEAST_FACTOR = 0.01;
    double MOST_FACTOR = 100;

    List<Failure> at(double alpha, double factor);

    default boolean hold(double alpha, double factor, double height) {
        return at(alpha, factor).stream().allMatch(failure -> failure.holds(height));
    }

    /** The least limit height, or {@code cap} if that is less. */
    default double limitHeight(double alpha, double factor, double cap) {
        double limit = cap;
        for (Failure failure : at(alpha, factor)) {
            if (!failure.holds(limit)) {
                limit = Math.min(limit, failure.level() + failure.mechanism().limitHeight());
            }
        }
        return limit;
    }

    /** The K for which Hp = H, searched for outwards from the required one; empty outside the range of factors. */
    default OptionalDouble actualFactor(double alpha, double required, double height) {
        DoublePredicate holds = factor -> hold(alpha, factor, height);
        boolean passes = holds.test(required);
        double ratio = passes ? 1.3 : 1 / 1.3;
        for (double near = required; near > LEAST_FACTOR && near < MOST_FACTOR; near *= ratio) {
            double far = near * ratio;
            if (holds.test(far) != passes) {
                return OptionalDouble.of(lastHolding(holds, Math.min(near, far), Math.max(near, far), 1e-6 * near));
            }
        }
        return OptionalDouble.empty();
    }

    /** The angle up to which every face of a height passes, rounded down to 0.01°. */
    default OptionalDouble steepestAngle(double factor, double height, Progress progress) {
        DoublePredicate holds = alpha -> hold(alpha, factor, height);
        if (!holds.test(FLATTEST)) {
            return OptionalDouble.empty();
        }
        for (double alpha = FLATTEST + 1; alpha <= 90; alpha++) {
            progress.report(alpha / 90);
            if (!holds.test(alpha)) {
                return OptionalDouble.of(Math.floor(100 * lastHolding(holds, alpha - 1, alpha, 1e-3) + 1e-9) / 100);
            }
        }
        return OptionalDouble.of(90);
    }

    /** By halving, since the schemes that apply change on the way, and only the verdict is common to them. */
    private static double lastHolding(DoublePredicate holds, double holding, double failing, double tolerance) {
        double low = holding;
        double high = failing;
        while (high - low > tolerance) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
