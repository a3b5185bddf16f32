package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Brittle rock around a sphere: formulas (9) and (10). */
final class SphericalGround extends BrittleGround {
    SphericalGround(double q, Friction friction, double peak, double residual, double shear) {
        super(q, friction, peak, residual, shear);
    }

    @Override
    public int curvatures() {
        return 2;
    }

    @Override
    public double onset() {
        return (3 * q - 2 * peak) / (4 * friction.b() + 3);
    }

    @Override
    public boolean hasRoofLoad() {
        return false;
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Terms.ONSET,
                "Pcr = (3q − 2σc) / (4B + 3)",
                stress(onset()),
                Sources.DERIVED,
                "(3 · {0} − 2 · {1}) / (4 · {2} + 3)",
                q,
                peak,
                friction.b());
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        explainRadius(state, Sources.formula(10), steps);
        steps.step(
                Terms.CONVERGENCE,
                "U = (4B q + 2σc) / (4G (4B + 3)) · r12³",
                ratio(state.displacement()),
                Sources.formula(9),
                "(4 · {0} · {1} + 2 · {2}) / (4 · {3} · (4 · {0} + 3)) · {4}^3",
                friction.b(),
                q,
                peak,
                shear,
                state.r12());
    }
}
