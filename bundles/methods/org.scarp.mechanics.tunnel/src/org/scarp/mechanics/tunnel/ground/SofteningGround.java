package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.result.Result;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Rock whose strength falls with strain while it dilates, down to a residual one: formulas (11) and (12). */
class SofteningGround extends GroundModel {
    private static final int MOST_EVALUATIONS = 5000;

    private final Values rock;
    private final double drop;

    /** ε12, k and ln ρ23. */
    private final double peakStrain;

    private final double rate;
    private final double wholeRing;

    /** P23: below it there is a residual zone. */
    private final double residualOnset;

    /** @param modulus M, the slope of the falling branch */
    record Values(double peak, double residual, double shear, double modulus, double beta) {}

    SofteningGround(double q, Friction friction, Values rock) {
        super(q, friction);
        this.rock = rock;
        drop = rock.peak - rock.residual;
        peakStrain = (2 * friction.b() * q + rock.peak) / (friction.a() + 1) / (2 * rock.shear);
        rate = 2 * rock.modulus * peakStrain / (1 + rock.beta);
        wholeRing = drop == 0 ? 0 : Math.log1p(drop / rate) / (1 + rock.beta);
        residualOnset = radial(wholeRing);
    }

    @Override
    public final double onset() {
        return friction.onset(q, rock.peak);
    }

    @Override
    public final List<Double> kinks() {
        return List.of(onset(), residualOnset);
    }

    /** The radial stress in the softening ring, at x = ln(r12 / r). */
    private double radial(double x) {
        double twiceB = 2 * friction.b();
        return onset() * Math.exp(-twiceB * x)
                - (rock.peak + rate) * Friction.growth(-twiceB, x)
                + rate * (Math.expm1((1 + rock.beta) * x) - Math.expm1(-twiceB * x)) / (twiceB + 1 + rock.beta);
    }

    @Override
    final GroundState failed(double pressure) {
        if (pressure >= residualOnset) {
            double x = new BrentSolver(1e-15, 1e-17 * wholeRing, 0)
                    .solve(MOST_EVALUATIONS, at -> radial(at) - pressure, 0, wholeRing);
            return GroundState.of(
                    Regime.SOFTENING,
                    pressure,
                    Math.exp(x),
                    1,
                    peakStrain * (1 + 2 * Friction.growth(1 + rock.beta, x)));
        }
        double inner = Math.exp(friction.spread(pressure, residualOnset, rock.residual));
        double half = drop / (2 * rock.modulus);
        return GroundState.of(
                Regime.RESIDUAL,
                pressure,
                Math.exp(wholeRing) * inner,
                inner,
                (1 - rock.beta) * half + (peakStrain + (1 + rock.beta) * half) * inner * inner);
    }

    @Override
    final double compliance() {
        return 1 / (2 * rock.shear);
    }

    @Override
    final double wallStrength(GroundState state) {
        return state.regime() == Regime.RESIDUAL
                ? rock.residual
                : rock.peak - rate * Math.expm1((1 + rock.beta) * Math.log(state.r12()));
    }

    @Override
    public void addDetails(GroundState state, Result.Builder result) {
        result.value("P23", "P23", Messages.RESIDUAL_ONSET, stress(residualOnset));
    }

    /** What the formulas call the peak strength. */
    String peakSymbol() {
        return "σc";
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Terms.ONSET,
                "Pcr = (2q − " + peakSymbol() + ") / (A + 1)",
                stress(onset()),
                Sources.DERIVED,
                "(2 · {0} − {1}) / ({2} + 1)",
                q,
                rock.peak,
                friction.a());
    }

    @Override
    final void explainFailed(GroundState state, Calculation steps) {
        String fall = "(" + peakSymbol() + " − σres)";
        double ring = Math.exp(wholeRing);
        steps.step(
                        Messages.PEAK_STRAIN,
                        "ε12 = (q − Pcr) / (2G)",
                        ratio(peakStrain),
                        Sources.DERIVED,
                        "({0} − {1}) / (2 · {2})",
                        q,
                        onset(),
                        rock.shear)
                .step(
                        Messages.SOFTENING_RATE,
                        "k = 2M ε12 / (1 + β)",
                        stress(rate),
                        Sources.DERIVED,
                        "{0} / (1 + {1})",
                        2 * rock.modulus * peakStrain,
                        rock.beta)
                .step(
                        Messages.RING_RATIO,
                        "ρ23 = (1 + " + fall + " / k)^(1 / (1 + β))",
                        ratio(ring),
                        Sources.DERIVED,
                        "(1 + ({0} − {1}) / {2})^(1 / (1 + {3}))",
                        rock.peak,
                        rock.residual,
                        rate,
                        rock.beta);
        explainResidualOnset(ring, steps);
        if (state.regime() == Regime.SOFTENING) {
            steps.step(Terms.OUTER_RADIUS, "σr(r12) = P, r12", ratio(state.r12()), Sources.DERIVED, "")
                    .step(
                            Terms.CONVERGENCE,
                            "U = ε12 (β − 1 + 2 r12^(1 + β)) / (1 + β)",
                            ratio(state.displacement()),
                            Sources.DERIVED,
                            "{0} · ({1} − 1 + 2 · {2}^(1 + {1})) / (1 + {1})",
                            peakStrain,
                            rock.beta,
                            state.r12());
            return;
        }
        boolean frictionless = friction.b() == 0;
        steps.step(
                        Terms.RESIDUAL_RADIUS,
                        frictionless
                                ? "r23 = exp((P23 − P) / σres)"
                                : "r23 = ((2B P23 + σres) / (2B P + σres))^(1 / (2B))",
                        ratio(state.r23()),
                        Sources.DERIVED,
                        frictionless
                                ? "exp(({1} − {3}) / {2})"
                                : "((2 · {0} · {1} + {2}) / (2 · {0} · {3} + {2}))^(1 / (2 · {0}))",
                        friction.b(),
                        residualOnset,
                        rock.residual,
                        state.pressure())
                .step(
                        Terms.OUTER_RADIUS,
                        "r12 = ρ23 r23",
                        ratio(state.r12()),
                        Sources.DERIVED,
                        "{0} · {1}",
                        ring,
                        state.r23())
                .step(
                        Terms.CONVERGENCE,
                        "U = (1 − β) " + fall + " / (2M) + (ε12 + (1 + β) " + fall + " / (2M)) r23²",
                        ratio(state.displacement()),
                        Sources.formula(11),
                        "(1 − {0}) · {1} + ({2} + (1 + {0}) · {1}) · {3}^2",
                        rock.beta,
                        drop / (2 * rock.modulus),
                        peakStrain,
                        state.r23());
    }

    private void explainResidualOnset(double ring, Calculation steps) {
        boolean frictionless = friction.b() == 0;
        steps.step(
                Messages.RESIDUAL_ONSET,
                "P23 = σr(ρ23) = Pcr ρ^(−2B) − (" + peakSymbol() + " + k) "
                        + (frictionless ? "ln ρ" : "(1 − ρ^(−2B)) / (2B)")
                        + " + k (ρ^(1 + β) − ρ^(−2B)) / (2B + 1 + β)",
                stress(residualOnset),
                Sources.DERIVED,
                "{0} · {1} − ({2} + {3}) · {4} + {3} · ({5} − {1}) / {6}",
                onset(),
                Math.pow(ring, -2 * friction.b()),
                rock.peak,
                rate,
                Friction.growth(-2 * friction.b(), wholeRing),
                Math.pow(ring, 1 + rock.beta),
                friction.a() + rock.beta);
    }
}
