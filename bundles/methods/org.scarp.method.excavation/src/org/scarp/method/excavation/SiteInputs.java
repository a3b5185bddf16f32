package org.scarp.method.excavation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.Excavation;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Friction;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.support.SupportInputs;

/** Reads what is excavated. */
final class SiteInputs {
    private static final Range SIZE = Range.atLeast(0.5).atMost(200);
    private static final Range COORDINATE = Range.atLeast(-1e4).atMost(1e4);
    private static final Option CIRCLE = Option.of(Messages.CIRCLE);
    private static final Option ARCH = Option.of(Messages.ARCH);
    private static final Option RECTANGLE = Option.of(Messages.RECTANGLE);
    private static final Option PEAK = Option.of(Messages.PEAK);
    private static final Option ELASTIC = Option.of(Messages.ELASTIC);

    private static final Parameter<Option> SHAPE = Parameter.choice(
                    "shape", Messages.SHAPE, CIRCLE, ARCH, RECTANGLE, Option.of(Messages.DRAWN))
            .optional();
    private static final Parameter<Double> WIDTH =
            Parameter.number("width", Messages.WIDTH, Unit.METRE, SIZE).optional();
    private static final Parameter<Double> HEIGHT =
            Parameter.number("height", Messages.HEIGHT, Unit.METRE, SIZE).optional();
    private static final Parameter<Double> RISE = Parameter.number(
                    "rise", Messages.RISE, Unit.METRE, Range.above(0).atMost(100))
            .optional();
    private static final Parameter<Double> AREA = Parameter.number(
                    "S", Messages.AREA, Unit.SQUARE_METRE, Range.atLeast(0.2).atMost(4e4))
            .optional();
    private static final Parameter<Double> X = Parameter.number("x", Text.of("x"), Unit.METRE, COORDINATE);
    private static final Parameter<Double> Y = Parameter.number("y", Text.of("y"), Unit.METRE, COORDINATE);
    private static final Parameter<List<Arguments>> OUTLINE = Parameter.of(
                    "outline", Messages.OUTLINE, new Domain.Rows(List.of(X, Y)))
            .optional();
    private static final List<Parameter<?>> SIZES = List.of(WIDTH, HEIGHT, RISE, AREA, OUTLINE);

    private static final Parameter<Double> K0 =
            TunnelInputs.number("k0", Messages.K0, Range.above(0).atMost(10)).withDefault(1.0);
    private static final Parameter<Double> WEIGHT = Parameter.of(
                    "gammaRock", Messages.GAMMA, TunnelInputs.GAMMA.domain())
            .optional();
    private static final Parameter<Boolean> SELF_WEIGHT = Parameter.flag("selfWeight", Messages.SELF_WEIGHT, true);
    private static final Parameter<Double> NU =
            TunnelInputs.number("nu", Terms.NU, Range.atLeast(0).atMost(0.495));
    private static final Parameter<Double> PSI = TunnelInputs.PSI.withDefault(0.0);
    private static final Parameter<Double> TENSILE = TunnelInputs.stress(
                    "tensileStrength", Messages.TENSILE, TunnelInputs.STRENGTH)
            .optional();
    private static final Parameter<Option> STRENGTH = Parameter.choice(
                    "strength", Messages.STRENGTH, PEAK, Option.of(Messages.RESIDUAL), ELASTIC)
            .withDefault(PEAK);
    private static final Parameter<Double> ELEMENT = Parameter.number(
                    "size", Messages.SIZE, Unit.METRE, Range.atLeast(0.01).atMost(100))
            .optional();

    static final List<Parameter<?>> ALL = TunnelInputs.join(
            List.of(SHAPE),
            SIZES,
            List.of(TunnelInputs.Q, K0, TunnelInputs.DEPTH, WEIGHT, SELF_WEIGHT, TunnelInputs.G, NU, STRENGTH),
            Stream.of(TunnelInputs.PHI, TunnelInputs.SIGMA_C, TunnelInputs.COHESION, TunnelInputs.SIGMA_RES)
                    .map(Parameter::optional)
                    .toList(),
            List.of(PSI, TENSILE, ELEMENT));

    private static final double ELEMENTS_IN_RADIUS = 12;

    /** The mesh is fine out to the plastic zone of a circle, within these many radii. */
    private static final double LEAST_REACH = 2;

    private static final double MOST_REACH = 6;

    private SiteInputs() {}

    static Map<String, String> of(OpeningSnapshot opening) {
        Map<String, String> texts = SupportInputs.of(opening);
        SIZES.forEach(size -> texts.put(size.key(), ""));
        texts.put(SHAPE.key(), "");
        texts.put(K0.key(), TunnelInputs.text(opening.k0()));
        texts.put(WEIGHT.key(), TunnelInputs.text(opening.rock().gamma()));
        opening.rock()
                .deformability()
                .tensileStrength()
                .ifPresent(known -> texts.put(TENSILE.key(), TunnelInputs.text(known)));
        return texts;
    }

    static Excavation.Site read(Optional<OpeningSnapshot> opening, Arguments given, Result.Builder result) {
        Contour contour = opening.map(OpeningSnapshot::contour).orElseGet(() -> contour(given));
        Optional<Strength.MohrCoulomb> strength = strength(given, result);
        double nu = given.get(NU);
        double farthest = contour.points().stream()
                .mapToDouble(contour.centre()::distanceTo)
                .max()
                .orElseThrow();
        double zone = strength.map(rock -> Theory.LABASSE
                        .ground(given.with(TunnelInputs.COHESION, rock.c())
                                .with(TunnelInputs.Q, given.get(TunnelInputs.Q) * Math.max(1, given.get(K0))))
                        .at(0)
                        .r12())
                .orElse(1.0);
        if (strength.isEmpty() && !contour.isCircle()) {
            result.finding(Finding.note(Messages.CORNERS));
        }
        return new Excavation.Site(
                contour,
                new Deformability(
                        2 * (1 + nu) * given.get(TunnelInputs.G),
                        nu,
                        given.get(PSI),
                        optional(given.find(TENSILE)),
                        OptionalDouble.of(given.get(K0))),
                strength,
                given.get(TunnelInputs.Q),
                given.find(WEIGHT).filter(any -> given.get(SELF_WEIGHT)).orElse(0.0),
                optional(given.find(TunnelInputs.DEPTH)),
                given.find(ELEMENT).orElse(contour.radius() / ELEMENTS_IN_RADIUS),
                farthest * Math.max(LEAST_REACH, Math.min(MOST_REACH, 1.15 * zone)));
    }

    private static Optional<Strength.MohrCoulomb> strength(Arguments given, Result.Builder result) {
        if (given.get(STRENGTH).equals(ELASTIC)) {
            return Optional.empty();
        }
        TunnelInputs.requireAtMost(given, PSI, TunnelInputs.PHI);
        Friction friction = Friction.of(given.get(TunnelInputs.PHI));
        Arguments all = Theory.withStrength(given, friction);
        if (given.find(TunnelInputs.COHESION).isPresent()
                && given.find(TunnelInputs.SIGMA_C).isPresent()) {
            throw Refusal.invalidInput(Messages.TWO_STRENGTHS);
        }
        boolean peak = given.get(STRENGTH).equals(PEAK);
        double strength = all.get(peak ? TunnelInputs.SIGMA_C : TunnelInputs.SIGMA_RES);
        if (peak
                && all.find(TunnelInputs.SIGMA_RES)
                        .filter(residual -> residual < strength)
                        .isPresent()) {
            result.finding(Finding.warning(Messages.NO_SOFTENING));
        }
        return Optional.of(new Strength.MohrCoulomb(strength / friction.strengthPerCohesion(), friction.phi()));
    }

    /** Without a shape, it is drawn if there are points, and else a circle. */
    private static Contour contour(Arguments given) {
        Option shape = given.find(SHAPE).orElse(given.find(OUTLINE).isPresent() ? Option.of(Messages.DRAWN) : CIRCLE);
        List<Parameter<?>> used = shape.equals(CIRCLE)
                ? List.of(given.find(WIDTH).isEmpty() ? AREA : WIDTH)
                : shape.equals(ARCH)
                        ? List.of(WIDTH, HEIGHT, RISE)
                        : shape.equals(RECTANGLE) ? List.of(WIDTH, HEIGHT) : List.of(OUTLINE);
        for (Parameter<?> size : SIZES) {
            if (!used.contains(size) && given.find(size).isPresent()) {
                throw Refusal.invalidInput(Messages.UNUSED, shape, size.key());
            }
        }
        if (used.contains(OUTLINE)) {
            return Contour.drawn(given.get(OUTLINE).stream()
                    .map(row -> new Point(row.get(X), row.get(Y)))
                    .toList());
        }
        double width =
                given.find(AREA).map(area -> 2 * Math.sqrt(area / Math.PI)).orElseGet(() -> given.get(WIDTH));
        if (shape.equals(CIRCLE)) {
            return Contour.circle(width);
        }
        double height = given.get(HEIGHT);
        return shape.equals(ARCH)
                ? Contour.arch(width, height, given.find(RISE).orElse(Math.min(height, width / 2)))
                : Contour.rectangle(width, height);
    }

    private static OptionalDouble optional(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
