package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;

/**
 * Erosion of a cohesionless soil along a coarser one in laminar flow. The formula is recalled, and so only advises.
 *
 * @param d3 of the finer soil, in mm
 * @param pore the mean pore diameter of the coarser, in mm
 * @param theta the angle between the flow and gravity
 * @param phi1 1 for rounded grains, 0.35 to 0.40 for crushed stone
 */
public record SandErosion(double d3, double pore, double theta, double phi1) {
    /** From this ratio on, the grains cannot enter the pores. */
    private static final double BLOCKING = 0.7;

    public double ratio() {
        return d3 / pore;
    }

    public boolean isPossible() {
        return ratio() < BLOCKING;
    }

    /** The greatest mean pore diameter that the grains cannot enter. */
    public Amount blockingPore() {
        return Pores.millimetres(d3 / BLOCKING);
    }

    public double critical() {
        return (2.3 + 15 * ratio()) * ratio() * sine() / Math.sqrt(phi1);
    }

    public GradientLimit limit(double gradient, double gammaN) {
        return GradientLimit.ofErosion(gradient, critical(), gammaN);
    }

    private double sine() {
        return Math.sin(Math.toRadians(30 + theta / 8));
    }

    public void addRatio(Result.Builder result) {
        result.value("ratio", "x", Messages.RATIO, Amount.factor(ratio()));
    }

    /** The verdict where erosion is not possible. */
    public Verdict blocked() {
        return Verdict.atLeast(
                "contact-erosion", Messages.NO_EROSION, Amount.factor(ratio()), Amount.factor(BLOCKING), Sources.VNIIG);
    }

    public void addSteps(Result.Builder result) {
        result.step(
                Messages.RATIO,
                "x = d3 / D0",
                Substitution.of("{0} / {1}", d3, pore),
                Amount.factor(ratio()),
                Sources.VNIIG);
        if (isPossible()) {
            result.step(
                    Messages.EROSION_GRADIENT,
                    "Icr = (2.3 + 15 x) x sin(30° + θ / 8) / √φ1",
                    Substitution.of("({0} + 15 · {1}) · {1} · {2} / √{3}", 2.3, ratio(), sine(), phi1),
                    Amount.factor(critical()),
                    Sources.VNIIG);
        }
    }
}
