package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import org.scarp.api.result.Refusal;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Brittle rock with a dilation angle and with elastic strain in the failed ring: Salençon's solution, generalised. */
final class ElastoplasticGround extends BrittleGround {
    private final double nu;
    private final Friction dilation;

    ElastoplasticGround(
            double q, Friction friction, double peak, double residual, double shear, double nu, double psi) {
        super(q, friction, peak, residual, shear);
        if (friction.b() == 0) {
            throw Refusal.invalidInput(Messages.NEEDS_FRICTION);
        }
        this.nu = nu;
        dilation = Friction.of(psi);
    }

    /** The usual form with H = σres / (A − 1) loses its digits at small angles; here H comes only as (N − 1) H. */
    @Override
    double displacement(double pressure, double radius) {
        double n = dilation.a();
        double log = Math.log(radius);
        double shift = residual * dilation.b() / friction.b();
        double outer = (q - onset()) * Math.pow(radius, n + 1);
        double swelling = ((n - 1) * q + shift) * Friction.growth(n + 1, log)
                - ((n - 1) * pressure + shift) * Friction.growth(friction.a() + n, log);
        return (outer + (n * (1 - nu) - nu) * (outer - (q - pressure)) - (1 - nu) * (n + 1) * swelling) * compliance();
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        double n = dilation.a();
        double a = friction.a();
        double h = residual / (2 * friction.b());
        double first = (1 - nu) * (1 + n * a) - nu * (a + n);
        double second = (1 - 2 * nu) * (1 + n);
        explainRadius(state, Sources.formula(8), steps);
        if (!Double.isFinite(h)) {
            return;
        }
        steps.step(
                        Messages.DILATION_FACTOR,
                        "N = (1 + sin ψ) / (1 − sin ψ)",
                        ratio(n),
                        Sources.SALENCON,
                        "(1 + {0}) / (1 − {0})",
                        dilation.sine())
                .step(
                        Messages.COHESION_TERM,
                        "H = σres / (A − 1)",
                        stress(h),
                        Sources.SALENCON,
                        "{0} / ({1} − 1)",
                        residual,
                        a)
                .step(
                        Messages.FLOW_FACTOR,
                        "c1 = (1 − ν) (1 + N A) − ν (A + N)",
                        ratio(first),
                        Sources.SALENCON,
                        "(1 − {0}) · (1 + {1} · {2}) − {0} · ({2} + {1})",
                        nu,
                        n,
                        a)
                .step(
                        Messages.FLOW_FACTOR,
                        "c2 = (1 − 2ν) (1 + N)",
                        ratio(second),
                        Sources.SALENCON,
                        "(1 − 2 · {0}) · (1 + {1})",
                        nu,
                        n)
                .step(
                        Terms.CONVERGENCE,
                        "U = ((q − Pcr) r12^(N + 1) − c1 (P + H) (r12^(A + N) − 1) / (A + N)"
                                + " + c2 (q + H) (r12^(N + 1) − 1) / (N + 1)) / (2G)",
                        ratio(state.displacement()),
                        Sources.SALENCON,
                        "(({0} − {1}) · {2}^{3} − {4} · ({5} + {6}) · ({2}^{7} − 1) / {7}"
                                + " + {8} · ({0} + {6}) · ({2}^{3} − 1) / {3}) / (2 · {9})",
                        q,
                        onset(),
                        state.r12(),
                        n + 1,
                        first,
                        state.pressure(),
                        h,
                        a + n,
                        second,
                        shear);
    }
}
