package org.scarp.template.cofferdam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Junction;
import org.scarp.mechanics.cofferdam.Layout;
import org.scarp.mechanics.cofferdam.Shaking;

/** What the wizard asks, apart from the soils. The slopes, the traffic and the screen are the paper's. */
final class Inputs {
    static final Option RECOMMENDED = Option.of(Messages.RECOMMENDED);
    static final Option NONE = Option.of(Messages.NONE);
    static final Option MEMBRANE = Option.of(Messages.MEMBRANE);
    static final Option CORE = Option.of(Messages.CORE);
    static final Option HORIZONTAL = Option.of(Messages.HORIZONTAL);
    static final Option SURFACE = Option.of(Messages.SURFACE);
    static final Option BOTH = Option.of(Messages.BOTH);

    private static final Range SLOPE = Range.atLeast(1).atMost(10);
    private static final Range DEPTH = Range.atLeast(0).atMost(50);

    static final Parameter<Double> HEIGHT =
            metres("H", Messages.HEIGHT, Range.atLeast(1).atMost(50), 6);
    static final Parameter<Double> WIDTH =
            metres("B", Messages.CREST_WIDTH, Range.atLeast(2).atMost(100), 8);
    static final Parameter<Double> WET =
            Parameter.number("mWet", Messages.WET_SLOPE, Unit.ONE, SLOPE).withDefault(Layout.WET_SLOPE);
    static final Parameter<Double> DRY =
            Parameter.number("mDry", Messages.DRY_SLOPE, Unit.ONE, SLOPE).withDefault(Layout.DRY_SLOPE);
    static final Parameter<Double> BASE =
            metres("baseLevel", Messages.BASE_LEVEL, Range.atLeast(-10_000).atMost(10_000), 0);
    static final Parameter<Double> WATER =
            metres("hw", Messages.WATER_DEPTH, Range.above(0).atMost(50), 5);
    static final Parameter<Double> LOW = metres("hwLow", Messages.LOW_DEPTH, DEPTH, 2);
    static final Parameter<Double> TIME = Parameter.number(
                    "drawdownTime",
                    Messages.DRAWDOWN_TIME,
                    Unit.DAY,
                    Range.atLeast(0.01).atMost(1000))
            .withDefault(3.0);
    static final Parameter<Double> TAILWATER = metres("hwDry", Messages.DRY_DEPTH, DEPTH, 0);
    static final Parameter<Double> TRAFFIC = Parameter.number(
                    "q", Messages.TRAFFIC_LOAD, Unit.KPA, Range.atLeast(0).atMost(1000))
            .withDefault(Layout.TRAFFIC);
    static final Parameter<Double> ACCELERATION = Shaking.ACCELERATION.withDefault(0.05);
    static final Parameter<Double> THICKNESS = Junction.THICKNESS.withDefault(3.0);
    static final Parameter<Boolean> AQUICLUDE = Junction.AQUICLUDE.withDefault(true);
    static final Parameter<Option> JUNCTION = Parameter.of(
                    "junction",
                    Messages.JUNCTION,
                    new Domain.Choice(Stream.of(
                                    Stream.of(RECOMMENDED),
                                    Stream.of(Junction.values()).map(Junction::option),
                                    Stream.of(NONE))
                            .flatMap(options -> options)
                            .toList()))
            .withDefault(RECOMMENDED);
    static final Parameter<Option> SEAL =
            Parameter.choice("seal", Messages.SEAL, MEMBRANE, CORE, NONE).withDefault(MEMBRANE);
    static final Parameter<Option> DRAIN = Parameter.choice("drain", Messages.DRAIN, NONE, HORIZONTAL, SURFACE, BOTH)
            .withDefault(NONE);
    static final Parameter<Double> DRAIN_LENGTH = Parameter.number(
                    "drainLength",
                    Messages.DRAIN_LENGTH,
                    Unit.METRE,
                    Range.atLeast(0.5).atMost(500))
            .optional();
    static final Parameter<Double> DRAIN_HEIGHT = Parameter.number(
                    "drainHeight",
                    Messages.DRAIN_HEIGHT,
                    Unit.METRE,
                    Range.atLeast(0.3).atMost(50))
            .optional();

    static final List<Parameter<?>> ALL = List.of(
            HEIGHT,
            WIDTH,
            WET,
            DRY,
            BASE,
            WATER,
            LOW,
            TIME,
            TAILWATER,
            THICKNESS,
            Junction.ROCK,
            AQUICLUDE,
            Junction.GROUTABLE,
            JUNCTION,
            SEAL,
            DRAIN,
            DRAIN_LENGTH,
            DRAIN_HEIGHT,
            TRAFFIC,
            ACCELERATION);

    private Inputs() {}

    static Junction recommended(Arguments arguments) {
        return Junction.choose(
                arguments.get(THICKNESS),
                arguments.get(Junction.ROCK),
                arguments.get(AQUICLUDE),
                arguments.get(Junction.GROUTABLE));
    }

    /** Empty if none is to be built. */
    static Optional<Junction> junction(Arguments arguments) {
        Option chosen = arguments.get(JUNCTION);
        return chosen.equals(RECOMMENDED)
                ? Optional.of(recommended(arguments))
                : Stream.of(Junction.values())
                        .filter(junction -> junction.option().equals(chosen))
                        .findFirst();
    }

    private static Parameter<Double> metres(String key, Text label, Range range, double value) {
        return Parameter.number(key, label, Unit.METRE, range).withDefault(value);
    }
}
