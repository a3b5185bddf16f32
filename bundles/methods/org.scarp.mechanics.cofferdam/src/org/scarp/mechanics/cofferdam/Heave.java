package org.scarp.mechanics.cofferdam;

import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/**
 * The upward gradient that lifts a soil, by formulas (10) and (11).
 *
 * @param rhoS the density of the particles, in t/m³
 */
public record Heave(double rhoS, double porosity, double alpha) {
    /** The unit weight of water, and also g. */
    public static final double GAMMA_W = 9.81;

    public double critical() {
        return (rhoS - 1) * (1 - porosity) * alpha;
    }

    /** The paper itself puts the density of the soil here. */
    public Optional<Finding> doubt() {
        return rhoS < 2.4 || rhoS > 2.9
                ? Optional.of(Finding.warning(Messages.ODD_DENSITY, new Amount(rhoS, Unit.T_PER_M3)))
                : Optional.empty();
    }

    public void addSteps(Result.Builder result) {
        result.step(
                        Messages.PARTICLE_WEIGHT,
                        "Δ = ρs g",
                        Substitution.of("{0} · {1}", rhoS, GAMMA_W),
                        particleWeight(),
                        Sources.formula("(11)"))
                .step(
                        Messages.HEAVE_GRADIENT,
                        "Icr = (Δ / γw − 1) (1 − n) α",
                        Substitution.of("({0} / {1} − 1) · (1 − {2}) · {3}", rhoS * GAMMA_W, GAMMA_W, porosity, alpha),
                        Amount.factor(critical()),
                        Sources.formula("(10)"));
    }

    public void addValues(Result.Builder result) {
        result.value("Delta", "Δ", Messages.PARTICLE_WEIGHT, particleWeight())
                .value("n", "n", Messages.POROSITY, Amount.factor(porosity));
    }

    private Amount particleWeight() {
        return new Amount(rhoS * GAMMA_W, Unit.KN_PER_M3);
    }
}
