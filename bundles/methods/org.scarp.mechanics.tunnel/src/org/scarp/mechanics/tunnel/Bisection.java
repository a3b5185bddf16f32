package org.scarp.mechanics.tunnel;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold. Unlike a root finder, it takes jumps and infinite values. */
public final class Bisection {
    private Bisection() {}

    /** The least number between two from which on it holds, to the last digit; the upper one if it holds nowhere. */
    public static double first(double low, double high, DoublePredicate holds) {
        if (holds.test(low)) {
            return low;
        }
        double fails = low;
        double passes = high;
        for (double middle = (low + high) / 2; middle > fails && middle < passes; middle = (fails + passes) / 2) {
            if (holds.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }
}
