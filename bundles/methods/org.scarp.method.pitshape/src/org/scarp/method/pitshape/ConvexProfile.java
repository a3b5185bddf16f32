package org.scarp.method.pitshape;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Descent;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.schemes.AnySurface;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Clause 5.4.8: the convex profile that needs the least stripping, with the required factor in every part. */
public final class ConvexProfile extends Rule {
    private static final int SEGMENTS = 6;
    private static final int MOVES = 14;
    private static final Parameter<Double> STEEPEST = Parameter.number(
            "alphaMax", Messages.STEEPEST, Unit.DEGREE, Range.atLeast(10).atMost(90));

    public ConvexProfile() {
        super(
                Messages.CONVEX_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.clause("5.4.8"),
                Messages.CONVEX_REMARK,
                HEIGHT,
                STEEPEST,
                REQUIRED,
                COHESION,
                PHI,
                GAMMA,
                WETNESS,
                GRADIENT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double height = arguments.get(HEIGHT);
        double required = arguments.get(REQUIRED);
        Scheme search = new AnySurface(working.progress());
        double plane = Unknowns.angle(
                        search,
                        alpha -> Wall.of(arguments, Wall.plane(height, alpha)),
                        required,
                        arguments.get(STEEPEST))
                .orElse(arguments.get(STEEPEST));
        Profiles profiles = new Profiles(arguments, search, Degrees.cot(plane), Degrees.cot(arguments.get(STEEPEST)));
        List<Point> flat = Wall.plane(height, plane);
        List<Point> face = flat;
        if (plane < arguments.get(STEEPEST)) {
            double[] best = Descent.from(
                    shape -> profiles.standing(shape)
                            .map(own -> stripping(own) / height / height)
                            .orElse(Double.POSITIVE_INFINITY),
                    new double[] {0.4, 0},
                    new double[] {0.3, -0.6},
                    MOVES);
            face = profiles.standing(best)
                    .filter(own -> stripping(own) < stripping(flat))
                    .orElse(flat);
        }
        Wall wall = Wall.of(arguments, face);
        double saved = stripping(flat) - stripping(face);
        working.derive(
                        "saving",
                        Messages.SAVING,
                        new Amount(saved, Unit.SQUARE_METRE, 0),
                        "ΔS = H² cot αp / 2 − S",
                        "{0}² · cot {1}° / 2 − {2}",
                        height,
                        plane,
                        stripping(face))
                .derive(
                        "alphaEq",
                        Messages.EQUIVALENT,
                        degrees(90 - Degrees.atan(2 * stripping(face) / height / height)),
                        "αeq = arccot(2 S / H²)",
                        "arccot(2 · {0} / {1}²)",
                        stripping(face),
                        height)
                .value("alphaPlane", "αp", Messages.PLANE_ANGLE, degrees(plane))
                .value("stripping", "S", Messages.STRIPPING, new Amount(stripping(face), Unit.SQUARE_METRE, 0))
                .note(Messages.NOT_WEAK_BELOW);
        describe(face, flat, working);
        Unknowns.factor(search, wall).ifPresent(factor -> {
            working.value("n", "n", Terms.FACTOR, Amount.factor(factor));
            LimitState.of(search, wall, factor).describe(working, "convex", Messages.CONVEX_PROFILE, required);
        });
    }

    private static void describe(List<Point> face, List<Point> flat, Working working) {
        working.result()
                .table(Table.builder("profile", Messages.PROFILE, face.size() - 1)
                        .numbers(
                                "y",
                                "y",
                                Messages.TOP_LEVEL,
                                Unit.METRE,
                                1,
                                i -> face.get(i + 1).y())
                        .numbers(
                                "x",
                                "x",
                                Messages.TOP_OFFSET,
                                Unit.METRE,
                                1,
                                i -> face.get(i + 1).x())
                        .numbers(
                                "alpha",
                                "α",
                                Terms.ANGLE,
                                Unit.DEGREE,
                                1,
                                i -> Mechanism.dip(face.get(i + 1), face.get(i)))
                        .build())
                .sketch(new Sketch(
                        "profiles",
                        Messages.PROFILES,
                        false,
                        List.of(
                                new Sketch.Line(Sketch.Role.OTHER_SURFACE, flat),
                                new Sketch.Line(Sketch.Role.GROUND, face))));
    }

    /** The area between the face and the vertical through its toe. */
    private static double stripping(List<Point> face) {
        return IntStream.range(1, face.size())
                .mapToDouble(i -> (face.get(i).x() + face.get(i - 1).x())
                        / 2
                        * (face.get(i).y() - face.get(i - 1).y()))
                .sum();
    }

    /**
     * Faces whose cot α grows from the toe up as a power of the height. A shape is how far the toe is steepened from
     * the plane towards the steepest angle, and the logarithm of the power.
     */
    private record Profiles(Arguments arguments, Scheme search, double plane, double steepest) {
        private static final double FLATTEST = 12;

        /** The face of a shape with its top just flat enough. It errs on the safe side of the root. */
        Optional<List<Point>> standing(double[] shape) {
            double toe = plane + (steepest - plane) * Math.max(0, Math.min(1, shape[0]));
            double power = Math.exp(Math.max(-2, Math.min(2, shape[1])));
            DoubleUnaryOperator reserve = steepness -> search.reserve(
                    Wall.of(arguments, face(toe, 1 / steepness, power)).site(), arguments.get(REQUIRED));
            try {
                double top = 1
                        / Unknowns.limit(
                                        reserve,
                                        0.8 / plane,
                                        1.3,
                                        1 / (FLATTEST * plane),
                                        1 / plane,
                                        Messages.NOTHING_LEFT)
                                .orElse(1 / plane);
                return Optional.of(face(toe, top * (1 + 1e-3), power));
            } catch (Refusal e) {
                return Optional.empty();
            }
        }

        private List<Point> face(double toe, double top, double power) {
            double rise = arguments.get(HEIGHT) / SEGMENTS;
            List<Point> face = new ArrayList<>(List.of(new Point(0, 0)));
            for (int i = 0; i < SEGMENTS; i++) {
                face.add(new Point(
                        face.get(i).x() + rise * (toe + (top - toe) * Math.pow(i / (SEGMENTS - 1.0), power)),
                        (i + 1) * rise));
            }
            return face;
        }
    }
}
