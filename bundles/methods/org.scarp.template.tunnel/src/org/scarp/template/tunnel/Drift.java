package org.scarp.template.tunnel;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.template.Draft;
import org.scarp.api.template.Template;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** An opening in softening rock, with one support and the analyses that check it. */
public final class Drift implements Template {
    private static final String ID = "opening";
    private static final String MODEL = "softening-dilatancy";
    private static final Option CIRCLE = Option.of(Messages.CIRCLE);
    private static final Option RING = Option.of(Messages.RING);

    private static final Parameter<Option> SHAPE = Parameter.choice(
                    "shape", Messages.SHAPE, CIRCLE, Option.of(Messages.ARCH), Option.of(Messages.RECTANGLE))
            .withDefault(CIRCLE);
    private static final Parameter<Double> WIDTH = number("width", Messages.WIDTH, Unit.METRE, 1, 200, 5);
    private static final Parameter<Double> HEIGHT = number("height", Messages.HEIGHT, Unit.METRE, 1, 200, 4);
    private static final Parameter<Double> DEPTH = number("H", Messages.DEPTH, Unit.METRE, 1, 1e4, 600);
    private static final Parameter<Double> GAMMA = number("gamma", Messages.UNIT_WEIGHT, Unit.KN_PER_M3, 4, 100, 25);
    private static final Parameter<Double> STRENGTH = number("sigmaC", Messages.STRENGTH, Unit.MPA, 0, 1000, 12);
    private static final Parameter<Double> RESIDUAL = number("sigmaRes", Messages.RESIDUAL, Unit.MPA, 0, 1000, 2);
    private static final Parameter<Double> FRICTION = number("phi", Messages.FRICTION, Unit.DEGREE, 0, 80, 30);
    private static final Parameter<Double> MODULUS = number("E", Messages.MODULUS, Unit.MPA, 1, 1e6, 5000);
    private static final Parameter<Double> NU = number("nu", Messages.NU, Unit.ONE, 0, 0.495, 0.25);
    private static final Parameter<Double> DROP = number("M", Messages.DROP, Unit.MPA, 1, 1e9, 3000);
    private static final Parameter<Double> BETA = number("beta", Messages.BETA, Unit.ONE, 1, 100, 3);
    private static final Parameter<Option> SUPPORT = Parameter.choice(
                    "support",
                    Messages.SUPPORT,
                    RING,
                    Option.of(Messages.BOLTS),
                    Option.of(Messages.STEEL_SETS),
                    Option.of(Messages.YIELDING),
                    Option.of(Messages.CONSTANT))
            .withDefault(RING);
    private static final Parameter<Double> DISTANCE = number("L", Messages.DISTANCE, Unit.METRE, 0, 1e4, 3);

    private static Parameter<Double> number(
            String key, Text label, Unit unit, double least, double most, double value) {
        return Parameter.number(key, label, unit, Range.atLeast(least).atMost(most))
                .withDefault(value);
    }

    @Override
    public Text name() {
        return Messages.DRIFT;
    }

    @Override
    public Text summary() {
        return Messages.DRIFT_SUMMARY;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SHAPE, WIDTH, HEIGHT, DEPTH, SUPPORT, DISTANCE, GAMMA, STRENGTH, RESIDUAL, FRICTION, MODULUS, NU, DROP,
                BETA);
    }

    @Override
    public void build(Arguments arguments, Draft project) {
        boolean circle = arguments.get(SHAPE).equals(CIRCLE);
        if (arguments.get(RESIDUAL) > arguments.get(STRENGTH)) {
            throw Refusal.invalidInput(Messages.RESIDUAL_TOO_HIGH);
        }
        if (arguments.get(DEPTH) <= arguments.get(circle ? WIDTH : HEIGHT)) {
            throw Refusal.invalidInput(Messages.TOO_SHALLOW);
        }
        Draft rock = project.add("rockMass", "rock", Messages.ROCK_MASS);
        Map.of(
                        "gamma",
                        GAMMA,
                        "sigmaC",
                        STRENGTH,
                        "sigmaRes",
                        RESIDUAL,
                        "phi",
                        FRICTION,
                        "modulus",
                        MODULUS,
                        "nu",
                        NU,
                        "postPeakModulus",
                        DROP,
                        "beta",
                        BETA)
                .forEach((attribute, parameter) -> rock.set(attribute, arguments.get(parameter)));
        Draft opening = project.add("opening", ID, Messages.OPENING_NAME)
                .set("shape", arguments.get(SHAPE).key())
                .set("width", arguments.get(WIDTH))
                .set("depth", arguments.get(DEPTH))
                .set("rockMass", "rock");
        if (!circle) {
            opening.set("height", arguments.get(HEIGHT));
        }
        support(opening, arguments.get(SUPPORT)).set("distance", arguments.get(DISTANCE));
        analysis(project, "support-equilibrium").input("model", MODEL);
        analysis(project, "compare-models");
        analysis(project, arguments.get(SUPPORT).equals(RING) ? "lightest-ring" : "latest-installation")
                .input("model", MODEL);
    }

    private static Draft support(Draft opening, Option kind) {
        Function<String, Draft> add = tag -> opening.add(tag, "support", kind.label());
        return switch (kind.key()) {
            case "ring" ->
                add.apply("ring")
                        .set("thickness", 0.25)
                        .set("strength", 25)
                        .set("modulus", 25_000)
                        .set("nu", 0.2);
            case "bolts" ->
                add.apply("bolts")
                        .set("length", 3)
                        .set("diameter", 0.022)
                        .set("tension", 150)
                        .set("modulus", 200_000)
                        .set("spacing", 1)
                        .set("spacingAround", 1)
                        .set("slip", 0.02);
            case "steel-sets" ->
                add.apply("steelSets")
                        .set("area", 60)
                        .set("strength", 345)
                        .set("modulus", 200_000)
                        .set("spacing", 0.75);
            case "yielding" ->
                add.apply("yieldingSupport")
                        .set("resistance", 0.15)
                        .set("yieldDisplacement", 0.01)
                        .set("travel", 0.3);
            default -> add.apply("constantSupport").set("resistance", 0.2);
        };
    }

    private static Draft analysis(Draft project, String method) {
        return project.add("analysis", method, Text.EMPTY)
                .set("method", "tunnel." + method)
                .set("opening", ID);
    }
}
