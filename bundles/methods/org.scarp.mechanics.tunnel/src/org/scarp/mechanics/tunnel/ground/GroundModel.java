package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/**
 * A closed-form model: elastic down to an onset pressure, and failed around the wall below it. Every ring of the failed
 * rock stands as the wall would under that ring's radial stress, which gives the profiles.
 */
public abstract class GroundModel implements Reaction {
    final double q;
    final Friction friction;

    /** The stresses and the displacement at a radius. */
    public record Sample(double radius, double radial, double hoop, double displacement) {}

    GroundModel(double q, Friction friction) {
        this.q = q;
        this.friction = friction;
    }

    /** Pcr, which is negative for rock that stands unsupported. */
    public abstract double onset();

    abstract GroundState failed(double pressure);

    /** The displacement of the wall for each MPa of elastic unloading. */
    abstract double compliance();

    /** The uniaxial strength that is left at the wall of a failed state. */
    abstract double wallStrength(GroundState state);

    abstract void explainOnset(Calculation steps);

    abstract void explainFailed(GroundState state, Calculation steps);

    /** 1 around a cylinder, and 2 around a sphere. */
    public int curvatures() {
        return 1;
    }

    /** How the rock between r23 and the wall is drawn. */
    public Sketch.Role innerZone() {
        return Sketch.Role.RESIDUAL_ZONE;
    }

    /** The displacement by the other reading of an illegible formula, if there is one. */
    public Optional<Double> otherReading(GroundState state) {
        return Optional.empty();
    }

    /** Adds the values and findings that only this model has. */
    public void addDetails(GroundState state, Result.Builder result) {
        // Most have none.
    }

    @Override
    public final double initialStress() {
        return q;
    }

    @Override
    public GroundState at(double pressure) {
        return pressure >= onset() ? GroundState.elastic(pressure, (q - pressure) * compliance()) : failed(pressure);
    }

    @Override
    public List<Double> kinks() {
        return List.of(onset());
    }

    public void explain(GroundState state, Calculation steps) {
        friction.explain(steps);
        explainOnset(steps);
        if (state.regime() == Regime.ELASTIC && compliance() > 0) {
            int divisor = 2 * curvatures();
            steps.step(
                    Terms.CONVERGENCE,
                    "U = (q − P) / (" + divisor + " G)",
                    ratio(state.displacement()),
                    Sources.DERIVED,
                    "({0} − {1}) / ({2} · {3})",
                    q,
                    state.pressure(),
                    divisor,
                    1 / (divisor * compliance()));
        } else if (state.regime() != Regime.ELASTIC && state.isBounded()) {
            explainFailed(state, steps);
        }
    }

    /** From the wall of a bounded state out to a radius. Where the hoop stress jumps, a radius comes twice. */
    public final List<Sample> profile(GroundState state, double outTo, int count) {
        List<Sample> samples = new ArrayList<>();
        double edge = Math.max(state.pressure(), onset());
        if (state.regime() != Regime.ELASTIC) {
            DoubleStream even = IntStream.rangeClosed(0, count)
                    .mapToDouble(i -> state.r12() / (1 + (state.r12() - 1) * i / count))
                    .map(ratio -> Bisection.first(state.pressure(), edge, p -> at(p).r12() <= ratio));
            DoubleStream.concat(even, kinks().stream().mapToDouble(p -> p).filter(p -> p > state.pressure()))
                    .map(p -> Math.max(state.pressure(), Math.min(p, Math.nextDown(edge))))
                    .sorted()
                    .distinct()
                    .mapToObj(this::failed)
                    .forEach(ring -> samples.add(new Sample(
                            state.r12() / ring.r12(),
                            ring.pressure(),
                            friction.a() * ring.pressure() + wallStrength(ring),
                            state.r12() / ring.r12() * ring.displacement())));
        }
        for (int i = 0; i <= count; i++) {
            double radius = state.r12() * Math.pow(outTo / state.r12(), (double) i / count);
            double relief = (q - edge) * Math.pow(state.r12() / radius, curvatures() + 1);
            samples.add(new Sample(radius, q - relief, q + relief / curvatures(), relief * compliance() * radius));
        }
        return samples;
    }
}
