package org.scarp.method.pitshape;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clauses 5.4.1 to 5.4.7. */
public final class PlanCurvature extends Rule {
    private static final double LARGE = 10;
    private static final Parameter<Option> SHAPE = Symbols.choice(
            "shape",
            Messages.SHAPE,
            Messages.ROUND,
            Messages.BESIDE_ROUNDING,
            Messages.CONVEX,
            Messages.ELLIPSE,
            Messages.CORNER);
    private static final Parameter<Double> RADIUS = Symbols.distance("R", Messages.RADIUS);
    private static final Parameter<Double> LENGTH =
            Symbols.distance("l", Messages.STRAIGHT_LENGTH).optional();
    private static final Parameter<Double> TURN = Parameter.number(
                    "delta", Messages.TURN, Unit.DEGREE, Range.above(0).atMost(180))
            .optional();
    private static final Parameter<Double> KNOWN =
            Parameter.of("alphaS", Messages.KNOWN_ANGLE, ALPHA.domain()).optional();
    private static final Parameter<Double> READING = Parameter.number(
                    "deltaAlpha",
                    Messages.PLAN_READING,
                    Unit.DEGREE,
                    Range.atLeast(-30).atMost(30))
            .optional();

    public PlanCurvature() {
        super(
                Messages.PLAN_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.clause("5.4.1–5.4.7"),
                Messages.PLAN_REMARK,
                SHAPE,
                RADIUS,
                LENGTH,
                TURN,
                READING,
                HEIGHT,
                REQUIRED,
                COHESION,
                PHI,
                GAMMA,
                WETNESS,
                GRADIENT,
                KNOWN);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Working aside = working.aside();
        ShearStrength design = aside.design(Symbols.rock(arguments), arguments.get(REQUIRED), false);
        double crack = aside.crackDepth(design, arguments.get(GAMMA));
        if (crack < 1e-6) {
            throw Refusal.noSolution(Messages.NO_ARGUMENT);
        }
        double argument = argument(arguments, design, crack, aside);
        double straight = arguments.find(KNOWN).orElseGet(() -> Toppling.plainAngle(arguments));
        double reading = arguments.find(READING).orElse(0.0);
        if (Symbols.is(arguments, SHAPE, Messages.CONVEX) ? reading >= 0 : reading < 0) {
            throw Refusal.invalidInput(reading < 0 ? Messages.CONCAVE_GAINS : Messages.READ_CONVEX, number(argument));
        }
        if (straight + reading <= 0) {
            throw Refusal.noSolution(Messages.NOTHING_LEFT, degrees(straight));
        }
        boolean corner = Symbols.is(arguments, SHAPE, Messages.CORNER);
        double alpha = Math.min(
                90, straight + (corner && reading > LARGE ? reading * Degrees.sin(arguments.get(TURN) / 2) : reading));
        if (corner && reading > LARGE) {
            working.derive(
                            "alpha",
                            Terms.LIMIT_ANGLE,
                            degrees(alpha),
                            "α = αs + Δα sin(δ / 2)",
                            "{0}° + {1}° · sin({2}° / 2)",
                            straight,
                            reading,
                            arguments.get(TURN))
                    .note(Messages.TAPER_WHOLE);
        } else {
            working.derive("alpha", Terms.LIMIT_ANGLE, degrees(alpha), "α = αs + Δα", "{0}° + {1}°", straight, reading);
            if (corner) {
                working.note(Messages.TAPER_ENDS);
            }
        }
        working.value("alphaS", "αs", Messages.STRAIGHT_ANGLE, degrees(straight))
                .adopt(aside);
        if (Symbols.is(arguments, SHAPE, Messages.ELLIPSE)) {
            working.derive(
                            "Rcrest",
                            Messages.CREST_RADIUS,
                            metres(arguments.get(RADIUS) + arguments.get(HEIGHT) * Degrees.cot(alpha)),
                            "Rc = R + H cot α",
                            "{0} + {1} · cot {2}°",
                            arguments.get(RADIUS),
                            arguments.get(HEIGHT),
                            alpha)
                    .note(Messages.BY_SECTORS);
        }
        if (arguments.find(READING).isEmpty()) {
            working.note(Messages.NO_GAIN, number(argument));
        }
        working.note(Messages.BEDDED_SECTORS);
    }

    private static double argument(Arguments arguments, ShearStrength design, double crack, Working working) {
        double radius = arguments.get(RADIUS) / crack;
        working.derive(
                "Rprime",
                Messages.CHART_RADIUS,
                number(radius),
                "R′ = R / H90",
                "{0} / {1}",
                arguments.get(RADIUS),
                crack);
        if (!Symbols.is(arguments, SHAPE, Messages.BESIDE_ROUNDING)) {
            return radius;
        }
        if (design.phi() < 0.01) {
            throw Refusal.noSolution(Messages.NO_ARGUMENT);
        }
        double length =
                arguments.get(LENGTH) / crack + Degrees.cot(design.phi()) + radius * Degrees.tan(50 - design.phi());
        working.citing(Vnimi.clause("5.4.3"))
                .derive(
                        "lPrime",
                        Messages.CHART_LENGTH,
                        number(length),
                        "l′ = l / H90 + cot φ + R′ tan(50° − φ)",
                        "{0} / {1} + cot {2}° + {3} · tan(50° − {2}°)",
                        arguments.get(LENGTH),
                        crack,
                        design.phi(),
                        radius)
                .warn(Messages.DOUBTFUL_ANGLES);
        return length;
    }
}
