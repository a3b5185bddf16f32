package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Brittle rock that keeps only its friction: formulas (5) and (6). */
final class LibermanGround extends BrittleGround {
    LibermanGround(double q, Friction friction, double peak, double shear) {
        super(q, friction, peak, 0, shear);
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Terms.ONSET,
                "Pcr = (1 − sin φ) (2q − σc) / 2",
                stress(onset()),
                Sources.formula(6),
                "(1 − {0}) · (2 · {1} − {2}) / 2",
                friction.sine(),
                q,
                peak);
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        steps.step(
                        Terms.OUTER_RADIUS,
                        "r12 = (Pcr / P)^((1 − sin φ) / (2 sin φ))",
                        ratio(state.r12()),
                        Sources.formula(6),
                        "({0} / {1})^((1 − {2}) / (2 · {2}))",
                        onset(),
                        state.pressure(),
                        friction.sine())
                .step(
                        Terms.CONVERGENCE,
                        "U = ((q − σc / 2) sin φ + σc / 2) / (2G) · r12²",
                        ratio(state.displacement()),
                        Sources.formula(5),
                        "(({0} − {1} / 2) · {2} + {1} / 2) / (2 · {3}) · {4}^2",
                        q,
                        peak,
                        friction.sine(),
                        shear,
                        state.r12());
    }
}
