package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** Formulas (14) and (15), which know no support pressure, friction or modulus. */
final class ShashenkoGround extends GroundModel {
    private final double specimen;
    private final double weakening;
    private final double loosening;
    private final double theta;

    ShashenkoGround(double q, double specimen, double weakening, double loosening) {
        super(q, Friction.of(0));
        this.specimen = specimen;
        this.weakening = weakening;
        this.loosening = loosening;
        theta = q / (specimen * weakening);
        if (!Double.isFinite(theta)) {
            throw Refusal.invalidInput(Messages.NO_STRENGTH);
        }
    }

    @Override
    public double onset() {
        return friction.onset(q, specimen * weakening);
    }

    @Override
    public GroundState at(double pressure) {
        return theta <= 0.5 ? GroundState.elastic(pressure, 0) : failed(pressure);
    }

    @Override
    GroundState failed(double pressure) {
        double radius = Math.exp(root());
        return GroundState.of(Regime.FAILED, pressure, radius, radius, loosening * (theta - 0.5));
    }

    private double root() {
        return Math.max(0, Math.sqrt(theta / 2) - 0.5);
    }

    @Override
    public Optional<Double> leastPressure(double weight) {
        return Optional.of(roofLoad(0, weight)).filter(Double::isFinite);
    }

    @Override
    public Optional<Double> otherReading(GroundState state) {
        return Optional.of(loosening * root()).filter(any -> state.isBounded());
    }

    @Override
    public void addDetails(GroundState state, Result.Builder result) {
        otherReading(state).ifPresent(value -> result.value("URoot", "U′", Messages.OTHER_READING, ratio(value)));
        result.value("theta", "θ", Messages.THETA, ratio(theta));
        if (loosening == 0 && theta > 0.5) {
            result.finding(Finding.warning(Messages.NO_LOOSENING));
        }
    }

    @Override
    public void explain(GroundState state, Calculation steps) {
        explainOnset(steps);
        if (state.regime() == Regime.FAILED) {
            explainFailed(state, steps);
        }
    }

    @Override
    double compliance() {
        return 0;
    }

    @Override
    double wallStrength(GroundState state) {
        return 0;
    }

    @Override
    void explainOnset(Calculation steps) {
        steps.step(
                Messages.THETA,
                "θ = q / (σc kc)",
                ratio(theta),
                Sources.formula(15),
                "{0} / ({1} · {2})",
                q,
                specimen,
                weakening);
    }

    @Override
    void explainFailed(GroundState state, Calculation steps) {
        steps.step(
                        Terms.OUTER_RADIUS,
                        "r12 = exp(√(θ / 2) − 1/2)",
                        ratio(state.r12()),
                        Sources.formula(15),
                        "exp(√({0} / 2) − {1})",
                        theta,
                        0.5)
                .step(
                        Terms.CONVERGENCE,
                        "U = εv (θ − 1/2)",
                        ratio(state.displacement()),
                        Sources.formula(14),
                        "{0} · ({1} − {2})",
                        loosening,
                        theta,
                        0.5)
                .step(
                        Messages.OTHER_READING,
                        "U′ = εv (√(θ / 2) − 1/2)",
                        ratio(loosening * root()),
                        Sources.formula(14),
                        "{0} · (√({1} / 2) − {2})",
                        loosening,
                        theta,
                        0.5);
    }
}
