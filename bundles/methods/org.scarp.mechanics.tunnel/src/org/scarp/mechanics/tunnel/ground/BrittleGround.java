package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import org.scarp.api.result.Reference;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Rock that drops at once to a residual strength and keeps its volume: formulas (7) and (8). */
class BrittleGround extends GroundModel {
    final double peak;
    final double residual;
    final double shear;

    BrittleGround(double q, Friction friction, double peak, double residual, double shear) {
        super(q, friction);
        this.peak = peak;
        this.residual = residual;
        this.shear = shear;
    }

    @Override
    public double onset() {
        return friction.onset(q, peak);
    }

    @Override
    GroundState failed(double pressure) {
        double radius = Math.exp(friction.spread(pressure, onset(), residual) / curvatures());
        return GroundState.of(Regime.FAILED, pressure, radius, radius, displacement(pressure, radius));
    }

    double displacement(double pressure, double radius) {
        return (q - onset()) * compliance() * Math.pow(radius, curvatures() + 1);
    }

    @Override
    final double compliance() {
        return 1 / (2 * curvatures() * shear);
    }

    @Override
    final double wallStrength(GroundState state) {
        return residual;
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Terms.ONSET,
                "Pcr = q − (2B q + σc) / (2 (B + 1))",
                stress(onset()),
                Sources.formula(8),
                "{0} − (2 · {1} · {0} + {2}) / (2 · ({1} + 1))",
                q,
                friction.b(),
                peak);
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        explainRadius(state, Sources.formula(8), steps);
        steps.step(
                Terms.CONVERGENCE,
                "U = (2B q + σc) / (4G (B + 1)) · r12²",
                ratio(state.displacement()),
                Sources.formula(7),
                "(2 · {0} · {1} + {2}) / (4 · {3} · ({0} + 1)) · {4}^2",
                friction.b(),
                q,
                peak,
                shear,
                state.r12());
    }

    final void explainRadius(GroundState state, Reference source, Calculation steps) {
        if (friction.b() == 0) {
            steps.step(
                    Terms.OUTER_RADIUS,
                    curvatures() == 1 ? "r12 = exp((Pcr − P) / σres)" : "r12 = exp((Pcr − P) / (2 σres))",
                    ratio(state.r12()),
                    Sources.DERIVED,
                    "exp(({0} − {1}) / {2})",
                    onset(),
                    state.pressure(),
                    curvatures() * residual);
        } else {
            steps.step(
                    Terms.OUTER_RADIUS,
                    "r12 = ((2B Pcr + σres) / (2B P + σres))^(1 / (" + 2 * curvatures() + "B))",
                    ratio(state.r12()),
                    source,
                    "((2 · {0} · {1} + {2}) / (2 · {0} · {3} + {2}))^(1 / ({4} · {0}))",
                    friction.b(),
                    onset(),
                    residual,
                    state.pressure(),
                    2 * curvatures());
        }
    }
}
