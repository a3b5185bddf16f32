package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/**
 * The draining layer that holds down a column of soil under upward flow.
 *
 * @param gammaLoad its effective unit weight
 */
public record Surcharge(double depth, GradientLimit limit, double gammaLoad) {
    public double thickness() {
        return Math.max(0, depth * Heave.GAMMA_W * (limit.gammaN() * limit.acting() - limit.critical()) / gammaLoad);
    }

    public void addStep(Result.Builder result) {
        result.step(
                Messages.SURCHARGE,
                "T = max(0; z γw (γn I − Icr) / γp)",
                Substitution.of(
                        "max(0; {0} · {1} · ({2} · {3} − {4}) / {5})",
                        depth, Heave.GAMMA_W, limit.gammaN(), limit.acting(), limit.critical(), gammaLoad),
                new Amount(thickness(), Unit.METRE, 3),
                Sources.ADDED);
    }

    public void addValue(Result.Builder result) {
        result.value("T", "T", Messages.SURCHARGE, new Amount(thickness(), Unit.METRE, 3));
    }
}
