package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** The ideally plastic rock of Fenner, formulas (1) and (2), and of Labasse, who adds a term C in (3) and (4). */
final class PlasticGround extends BrittleGround {
    private final double cohesion;
    private final boolean literal;
    private final boolean associated;

    /** @param literal whether C is the cohesion itself, and not c cot φ */
    PlasticGround(double q, Friction friction, double cohesion, double shear, boolean literal, boolean associated) {
        super(q, friction, strength(friction, cohesion, literal), strength(friction, cohesion, literal), shear);
        this.cohesion = cohesion;
        this.literal = literal;
        this.associated = associated;
    }

    private static double strength(Friction friction, double cohesion, boolean literal) {
        if (literal && friction.b() == 0) {
            throw Refusal.invalidInput(Messages.LITERAL_NEEDS_FRICTION);
        }
        return cohesion * (literal ? 2 * friction.b() : friction.strengthPerCohesion());
    }

    @Override
    double displacement(double pressure, double radius) {
        return displacement(radius, associated);
    }

    private double displacement(double radius, boolean dilating) {
        return (q - onset()) * compliance() * Math.pow(radius, dilating ? friction.a() + 1 : 2);
    }

    private Optional<Double> reading(GroundState state, boolean dilating) {
        return Optional.of(
                        state.regime() == Regime.ELASTIC ? state.displacement() : displacement(state.r12(), dilating))
                .filter(value -> GroundState.of(state.regime(), 0, 1, 1, value).isBounded());
    }

    @Override
    public Sketch.Role innerZone() {
        return Sketch.Role.FAILED_ZONE;
    }

    @Override
    public Optional<Double> otherReading(GroundState state) {
        return reading(state, !associated);
    }

    @Override
    public void addDetails(GroundState state, Result.Builder result) {
        reading(state, true)
                .ifPresent(value -> result.value("UAssociated", "Ua", Messages.WITH_ASSOCIATED_FLOW, ratio(value)));
        if (literal) {
            result.finding(Finding.warning(Messages.LITERAL_READING));
        }
    }

    @Override
    void explainOnset(Calculation steps) {
        if (cohesion > 0 && !literal) {
            steps.step(
                    Terms.SIGMA_C,
                    "σc = 2c √A",
                    stress(peak),
                    Sources.DERIVED,
                    "2 · {0} · √({1})",
                    cohesion,
                    friction.a());
        }
        if (friction.b() == 0) {
            steps.step(Terms.ONSET, "Pcr = q − c", stress(onset()), Sources.DERIVED, "{0} − {1}", q, cohesion);
        } else if (cohesion == 0) {
            steps.step(
                    Terms.ONSET,
                    "Pcr = 2q / (A + 1)",
                    stress(onset()),
                    Sources.formula(2),
                    "2 · {0} / ({1} + 1)",
                    q,
                    friction.a());
        } else if (Double.isFinite(term())) {
            steps.step(
                            Messages.COHESION_TERM,
                            literal ? "C = c" : "C = c / tan φ",
                            stress(term()),
                            literal ? Sources.formula(3) : Sources.DERIVED,
                            literal ? "" : "{0} / {1}",
                            cohesion,
                            Math.tan(Math.toRadians(friction.phi())))
                    .step(
                            Terms.ONSET,
                            "Pcr = 2 (q + C) / (A + 1) − C",
                            stress(onset()),
                            Sources.formula(3, 4),
                            "2 · ({0} + {1}) / ({2} + 1) − {1}",
                            q,
                            term(),
                            friction.a());
        }
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        Amount radius = ratio(state.r12());
        if (!Double.isFinite(term())) {
            steps.step(
                    Terms.OUTER_RADIUS,
                    "r12 = exp((q − P − c) / (2c))",
                    radius,
                    Sources.DERIVED,
                    "exp(({0} − {1} − {2}) / (2 · {2}))",
                    q,
                    state.pressure(),
                    cohesion);
        } else if (cohesion == 0) {
            steps.step(
                    Terms.OUTER_RADIUS,
                    "r12 = (2q / ((A + 1) P))^(1 / (A − 1))",
                    radius,
                    Sources.formula(2),
                    "(2 · {0} / (({1} + 1) · {2}))^(1 / ({1} − 1))",
                    q,
                    friction.a(),
                    state.pressure());
        } else {
            steps.step(
                    Terms.OUTER_RADIUS,
                    "r12 = (2 (q + C) / ((A + 1) (P + C)))^(1 / (A − 1))",
                    radius,
                    Sources.formula(3),
                    "(2 · ({0} + {3}) / (({1} + 1) · ({2} + {3})))^(1 / ({1} − 1))",
                    q,
                    friction.a(),
                    state.pressure(),
                    term());
        }
        reading(state, false)
                .ifPresent(value -> steps.step(
                        Messages.AT_CONSTANT_VOLUME,
                        "U = (q − Pcr) / (2G) · r12²",
                        ratio(value),
                        Sources.formula(1),
                        "({0} − {1}) / (2 · {2}) · {3}^2",
                        q,
                        onset(),
                        shear,
                        state.r12()));
        reading(state, true)
                .ifPresent(value -> steps.step(
                        Messages.WITH_ASSOCIATED_FLOW,
                        "Ua = (q − Pcr) / (2G) · r12^(A + 1)",
                        ratio(value),
                        Sources.formula(1),
                        "({0} − {1}) / (2 · {2}) · {3}^({4} + 1)",
                        q,
                        onset(),
                        shear,
                        state.r12(),
                        friction.a()));
    }

    /** C, which is not finite without friction. */
    private double term() {
        return peak / (2 * friction.b());
    }
}
