package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** Rock whose strength falls, and whose volume grows, with the radial stress: formulas (16) and (17). */
public final class LitvinskyGround extends GroundModel {
    /** Up to this friction angle the least pressure is by formula (20), and above it by (21). */
    private static final double WEAK_ROCK = 20;

    private static final double DONBASS_LOOSENING = 0.3;

    private final double strength;
    private final Optional<Double> givenLoosening;

    /**
     * The least pressure of a yielding support.
     *
     * @param formula 20 or 21
     * @param printed by that formula
     * @param general by the equation of which both are limits
     */
    public record Least(int formula, double printed, double general) {
        public double governing() {
            return Math.max(printed, general);
        }
    }

    private LitvinskyGround(double q, Friction friction, double strength, Optional<Double> loosening) {
        super(q, friction);
        this.strength = strength;
        givenLoosening = loosening;
    }

    /** The strength is σt, or else σc. */
    public static LitvinskyGround of(Arguments arguments) {
        return new LitvinskyGround(
                arguments.get(TunnelInputs.Q),
                Friction.of(arguments.get(TunnelInputs.PHI)),
                arguments
                        .find(TunnelInputs.SIGMA_T)
                        .or(() -> arguments.find(TunnelInputs.SIGMA_C))
                        .orElseGet(() -> arguments.get(TunnelInputs.SIGMA_T)),
                arguments.find(TunnelInputs.EPS_V));
    }

    @Override
    public double onset() {
        return friction.onset(q, strength);
    }

    /** K, which has a meaning only where the onset is positive. */
    public double stability() {
        return 2 * (2 * friction.b() * q + strength) / (2 * q - strength);
    }

    private double loosening() {
        return givenLoosening.orElse(DONBASS_LOOSENING * Math.tan(Math.toRadians(friction.phi())));
    }

    @Override
    GroundState failed(double pressure) {
        double k = stability();
        double radius = Math.exp(Math.log(onset() / pressure) / k);
        double swept = k / (k + 2) * radius * radius - 1 + pressure / q;
        return GroundState.of(Regime.FAILED, pressure, radius, radius, loosening() / 2 * Math.max(0, swept));
    }

    public Least least(double weight) {
        int formula = friction.phi() <= WEAK_ROCK ? 20 : 21;
        if (onset() <= 0) {
            return new Least(formula, 0, 0);
        }
        double k = stability();
        DoubleUnaryOperator log = p -> p >= onset() ? 0 : Math.log(onset() / p) / k;
        // At no pressure the logarithm is infinite, and the comparison fails also if that makes the load NaN.
        return new Least(
                formula,
                formula == 21 ? weight / (k - 1) : Bisection.first(0, onset(), p -> p >= weight * log.applyAsDouble(p)),
                Bisection.first(0, onset(), p -> p >= weight * Friction.growth(1 - k, log.applyAsDouble(p))));
    }

    @Override
    public boolean hasRoofLoad() {
        return false;
    }

    @Override
    public Optional<Double> leastPressure(double weight) {
        return Optional.of(least(weight).governing());
    }

    @Override
    public Sketch.Role innerZone() {
        return Sketch.Role.FAILED_ZONE;
    }

    @Override
    double compliance() {
        return 0;
    }

    @Override
    double wallStrength(GroundState state) {
        return strength * state.pressure() / onset();
    }

    @Override
    public void addDetails(GroundState state, Result.Builder result) {
        if (onset() > 0) {
            result.value("K", "K", Terms.STABILITY_COEFFICIENT, ratio(stability()));
        }
        result.value("epsV", "εv", Terms.EPS_V, ratio(loosening()));
        if (loosening() == 0) {
            result.finding(Finding.warning(Messages.NO_LOOSENING));
        } else if (givenLoosening.isEmpty()) {
            result.finding(Finding.note(Messages.DEFAULT_LOOSENING));
        }
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Terms.ONSET,
                "Pcr = (2q − σt) / (A + 1)",
                stress(onset()),
                Sources.formula(17),
                "(2 · {0} − {1}) / ({2} + 1)",
                q,
                strength,
                friction.a());
        if (onset() > 0) {
            steps.step(
                    Terms.STABILITY_COEFFICIENT,
                    "K = 2q / Pcr − 2",
                    ratio(stability()),
                    Sources.DERIVED,
                    "2 · {0} / {1} − 2",
                    q,
                    onset());
        }
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        steps.step(
                Terms.OUTER_RADIUS,
                "r12 = (Pcr / P)^(1 / K)",
                ratio(state.r12()),
                Sources.formula(17),
                "({0} / {1})^(1 / {2})",
                onset(),
                state.pressure(),
                stability());
        if (givenLoosening.isEmpty()) {
            steps.step(
                    Terms.EPS_V,
                    "εv = 0.3 tan φ",
                    ratio(loosening()),
                    Sources.formula(16),
                    "{0} · {1}",
                    DONBASS_LOOSENING,
                    loosening() / DONBASS_LOOSENING);
        }
        steps.step(
                Terms.CONVERGENCE,
                "U = εv / 2 · (K / (K + 2) · r12² − 1 + P / q)",
                ratio(state.displacement()),
                Sources.formula(16),
                "{0} / 2 · ({1} / ({1} + 2) · {2}^2 − 1 + {3} / {4})",
                loosening(),
                stability(),
                state.r12(),
                state.pressure(),
                q);
    }
}
