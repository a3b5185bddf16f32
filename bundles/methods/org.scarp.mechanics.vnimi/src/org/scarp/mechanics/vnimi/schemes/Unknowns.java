package org.scarp.mechanics.vnimi.schemes;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** Finds the factor, the height or the angle at which a reserve runs out (clauses 5.1.11 and 5.3.7). */
public final class Unknowns {
    public static final double HIGHEST = 5000;
    public static final double GREATEST_FACTOR = 100;
    private static final double LOWEST = 0.1;
    private static final double FLATTEST = 1;
    private static final double LEAST_FACTOR = 0.05;
    private static final int PASSES = 3;
    private static final double STEP_BACK = 1e-3;
    /** The relative accuracy of an answer. */
    static final double ACCURACY = 2e-5;

    private Unknowns() {}

    /**
     * Empty if the reserve outlasts the greatest factor.
     *
     * @throws Refusal if there is none even at the least
     */
    public static OptionalDouble factor(DoubleUnaryOperator reserve) {
        return limit(reserve, 1.2, 1.4, LEAST_FACTOR, GREATEST_FACTOR, Messages.FAILS_ANYHOW);
    }

    public static OptionalDouble factor(Scheme scheme, Wall wall) {
        Site site = scheme.site(wall);
        return limit(
                scheme,
                factor -> scheme.reserve(site, factor),
                1.2,
                1.4,
                LEAST_FACTOR,
                GREATEST_FACTOR,
                Messages.FAILS_ANYHOW);
    }

    /**
     * Empty if the wall stands at any height.
     *
     * @throws Refusal if it stands at none
     */
    public static OptionalDouble height(Scheme scheme, DoubleFunction<Wall> walls, double factor) {
        return limit(
                scheme,
                height -> scheme.reserve(scheme.site(walls.apply(height)), factor),
                40,
                2.5,
                LOWEST,
                HIGHEST,
                Messages.NO_HEIGHT);
    }

    /**
     * Empty if the wall stands at the steepest angle.
     *
     * @throws Refusal if it stands at none
     */
    public static OptionalDouble angle(Scheme scheme, DoubleFunction<Wall> walls, double factor, double steepest) {
        return limit(
                scheme,
                alpha -> scheme.reserve(scheme.site(walls.apply(alpha)), factor),
                Math.min(30, steepest),
                1.35,
                Math.min(FLATTEST, steepest),
                steepest,
                Messages.NO_ANGLE);
    }

    /** A search may find a worse surface late, and so disprove a trial that stood. The limit is then sought again. */
    private static OptionalDouble limit(
            Scheme scheme,
            DoubleUnaryOperator reserve,
            double guess,
            double ratio,
            double least,
            double most,
            Phrase neverStands) {
        OptionalDouble found = limit(reserve, guess, ratio, least, most, neverStands);
        for (int pass = 0; pass < PASSES && scheme.isFree() && found.isPresent(); pass++) {
            double before = Math.max(least, found.getAsDouble() * (1 - STEP_BACK));
            if (reserve.applyAsDouble(before) >= 0) {
                break;
            }
            found = limit(reserve, before, 1.03, least, most, neverStands);
        }
        return found;
    }

    /** The x above which a falling reserve is negative. It steps from a guess by a ratio, and then closes in. */
    public static OptionalDouble limit(
            DoubleUnaryOperator reserve, double guess, double ratio, double least, double most, Phrase neverStands) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator bounded =
                x -> known.computeIfAbsent(x, fresh -> Math.max(-1, Math.min(1, reserve.applyAsDouble(fresh))));
        double low = guess;
        double high = guess;
        while (bounded.applyAsDouble(low) < 0) {
            if (low <= least) {
                throw Refusal.noSolution(neverStands, least);
            }
            high = low;
            low = Math.max(least, low / ratio);
        }
        while (bounded.applyAsDouble(high) >= 0) {
            if (high >= most) {
                return OptionalDouble.empty();
            }
            low = high;
            high = Math.min(most, high * ratio);
        }
        return OptionalDouble.of(new BrentSolver(ACCURACY / 4, 0, 0).solve(200, bounded::applyAsDouble, low, high));
    }

    /** The trial at a limit. A mechanism that only just forms is taken from a hair past it. */
    public static Trial atLimit(DoubleFunction<Trial> trials, double factor) {
        Trial trial = trials.apply(factor);
        return Math.abs(trial.reserve()) < 1e-3 ? trial : trial.or(trials.apply(factor * (1 + 10 * ACCURACY)));
    }

    /** @throws Refusal if the reserve jumped past zero, rather than running out: the factor is then only a bound */
    public static void requireClosure(Trial trial) {
        if (trial.reserve() < -0.01) {
            throw Refusal.noSolution(Messages.NOT_CLOSED, Amount.factor(trial.factor()));
        }
    }
}
