package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;

/** A cohesionless slope 1 : m on which water emerges, by condition (7). It holds no margin. */
public record WetSlope(double m, double phi) {
    public double required() {
        return 2 / Math.tan(Math.toRadians(phi));
    }

    public Verdict verdict() {
        return Verdict.atLeast(
                "downstream-slope",
                Messages.SLOPE_STANDS,
                Amount.factor(m),
                Amount.factor(required()),
                Sources.formula("(7)"));
    }

    public void addStep(Result.Builder result) {
        result.step(
                Messages.LEAST_SLOPE,
                "[m] = 2 / tan φ",
                Substitution.of("2 / {0}", Math.tan(Math.toRadians(phi))),
                Amount.factor(required()),
                Sources.formula("(7)"));
    }

    public void addRequired(Result.Builder result) {
        result.value("mRequired", "[m]", Messages.LEAST_SLOPE, Amount.factor(required()));
    }
}
