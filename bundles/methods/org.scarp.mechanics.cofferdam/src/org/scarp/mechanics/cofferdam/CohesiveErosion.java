package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.value.Amount;

/**
 * Erosion of a cohesive soil along a coarse one, by formulas (2) and (6).
 *
 * @param pore the greatest pore diameter of the coarse soil, in mm
 */
public record CohesiveErosion(double pore, double gradient, double gammaN) {
    private static final double COEFFICIENT = 1.35;
    /** In mm; there formula (2) gives 0. */
    private static final double COARSEST = 18.225;

    /** Whether formula (2) gives a positive gradient. */
    public boolean isInRange() {
        return pore < COARSEST;
    }

    /** @throws Refusal if the pores are out of range */
    public double critical() {
        if (!isInRange()) {
            throw Refusal.invalidInput(Messages.TOO_COARSE, Pores.millimetres(pore));
        }
        return COEFFICIENT / Math.sqrt(pore / 10) - 1;
    }

    /** The greatest pore diameter at which the gradient would be allowed. */
    public Amount greatestSafePore() {
        return Pores.millimetres(10 * Math.pow(COEFFICIENT / (gammaN * gradient + 1), 2));
    }

    public GradientLimit limit() {
        return GradientLimit.ofErosion(gradient, critical(), gammaN);
    }

    public void addSteps(Result.Builder result) {
        result.step(
                Messages.EROSION_GRADIENT,
                "Icr = 1.35 / √(D0max / 10) − 1",
                Substitution.of("{0} / √({1} / 10) − 1", COEFFICIENT, pore),
                Amount.factor(critical()),
                Sources.formula("(2)"));
        limit().addStep(result);
    }
}
