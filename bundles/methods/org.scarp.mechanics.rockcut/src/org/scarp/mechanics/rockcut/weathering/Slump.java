package org.scarp.mechanics.rockcut.weathering;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.slope.Degrees;

/**
 * A shallow slump of wet weathered soil (3.7, 3.8), as a saturated infinite slope with seepage along the face.
 *
 * @param soil its strengths are not reduced
 * @param depth normal to the face
 */
public record Slump(Mass soil, double depth) {
    private static final Term DEPTH_TERM = Term.metres("hc", "hc", Messages.SLUMP_DEPTH);
    public static final Parameter<Double> DEPTH =
            DEPTH_TERM.input(Range.atLeast(0.01).atMost(10));
    public static final Parameter<Double> REQUIRED = Parameter.number(
                    "Krequired",
                    Messages.SLUMP_REQUIRED,
                    Unit.ONE,
                    Range.atLeast(1).atMost(10))
            .optional();

    private static final double WATER = Unit.TF_PER_M3.size();
    private static final double SHALLOWEST = 0.4;
    public static final double DEEPEST = 0.8;

    /** No deeper than the weathered zone, if that is known. */
    public static Slump of(Mass soil, double depth, Optional<Double> weathered, Working working) {
        if (soil.gamma() <= WATER) {
            throw Refusal.invalidInput(Messages.FLOATS, Term.UNIT_WEIGHT.of(soil.gamma()));
        }
        if (depth < SHALLOWEST || depth > DEEPEST) {
            working.warn(Messages.SLUMP_UNUSUAL, DEPTH_TERM.of(depth));
        }
        Optional<Double> thinner = weathered.filter(zone -> zone < depth).map(zone -> Math.max(1e-3, zone));
        thinner.ifPresent(zone -> working.note(Messages.SLUMP_LIMITED, DEPTH_TERM.of(zone)));
        return new Slump(soil, thinner.orElse(depth));
    }

    public double factor(double alpha) {
        double gamma = soil.gamma();
        return (gamma - WATER) / gamma * Degrees.cot(alpha) * soil.strength().tan()
                + soil.strength().c() / (gamma * depth * Degrees.sin(alpha));
    }

    /** Adds the factor under a key, with its step, sketch and any verdict. */
    public void answer(String key, double alpha, Optional<Double> required, Working working) {
        double factor = working.answer(
                Term.factor(key, "K", Messages.SLUMP_FACTOR),
                "(γ − γw) / γ · cot α tan φ + c / (γ hc sin α)",
                factor(alpha),
                Tsniis.SUBSTITUTE,
                "({0} − {1}) / {0} · cot {2}° · tan {3}° + {4} / ({0} · {5} · sin {2}°)",
                soil.gamma(),
                WATER,
                alpha,
                soil.strength().phi(),
                soil.strength().c(),
                depth);
        working.warn(Messages.SLUMP_SUBSTITUTE);
        required.ifPresent(limit -> working.result()
                .verdict(Verdict.atLeast(
                        "slump",
                        Messages.SLUMP_STABILITY,
                        Amount.factor(factor),
                        Amount.factor(limit),
                        Tsniis.clause("3.8"))));
        working.result().sketch(sketch(alpha));
    }

    /** A stretch of the face, ten depths long. */
    private Sketch sketch(double alpha) {
        DoubleFunction<DoubleFunction<Point>> at = below -> along -> new Point(
                depth * (along * Degrees.cos(alpha) + below * Degrees.sin(alpha)),
                depth * (along * Degrees.sin(alpha) - below * Degrees.cos(alpha)));
        DoubleFunction<Point> face = at.apply(0);
        DoubleFunction<Point> base = at.apply(1);
        DoubleFunction<Point> deep = at.apply(2.5);
        return new Sketch(
                "slump",
                Messages.SLUMP_TITLE,
                Sketch.Kind.IN_METRES,
                List.of(
                        new Sketch.Area(
                                Sketch.Role.GROUND,
                                List.of(base.apply(0), base.apply(10), deep.apply(10), deep.apply(0))),
                        new Sketch.Area(
                                Sketch.Role.DEBRIS,
                                List.of(face.apply(0), face.apply(10), base.apply(10), base.apply(0))),
                        new Sketch.Line(Sketch.Role.WATER, List.of(face.apply(0), face.apply(10))),
                        new Sketch.Line(Sketch.Role.SLIP_SURFACE, List.of(base.apply(0), base.apply(10))),
                        new Sketch.Arrow(
                                Sketch.Role.WATER,
                                at.apply(0.5).apply(7),
                                at.apply(0.5).apply(4)),
                        new Sketch.Dimension(face.apply(10), base.apply(10), 1, DEPTH_TERM.equalTo(depth)),
                        new Sketch.Angle(deep.apply(0), 0, alpha, Term.ANGLE.equalTo(alpha))));
    }
}
