package org.scarp.method.cutdesign;

import java.util.Optional;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.outline.Discounting;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Group;
import org.scarp.mechanics.rockcut.weathering.Intensity;
import org.scarp.mechanics.rockcut.weathering.Ravelling;
import org.scarp.mechanics.rockcut.weathering.RavellingReport;
import org.scarp.mechanics.rockcut.weathering.Slump;
import org.scarp.mechanics.rockcut.weathering.WeatheredDepth;

/**
 * The weathering of the cut as it is entered. Where the reading of a lost chart is missing, nothing is guessed: the
 * rest of the design goes on, and a verdict fails.
 *
 * @param intensity for groups I to III
 * @param slump for groups IV and V
 */
record Forecast(Group group, Optional<Intensity> intensity, Optional<Slump> slump) {
    static final Parameter<Option> GROUP = Group.INPUT.optional();
    static final Parameter<Curve> RAVELLING = Intensity.CURVE.optional();
    static final Parameter<Curve> TEST = CycleRatio.TEST.optional();
    static final Parameter<Double> RATIO =
            Parameter.of("r", Messages.RATIO, CycleRatio.GIVEN.domain()).optional();
    /** Costs are counted over the same years, which appendix 2 sets at 20. */
    static final Parameter<Integer> YEARS = Parameter.of("years", Messages.LIFE, Discounting.YEARS.domain())
            .withDefault(Discounting.YEARS.defaultValue().orElseThrow());

    static final Parameter<Double> SLUMP_DEPTH = Slump.DEPTH.withDefault(Slump.DEEPEST);

    /** Empty without a group. */
    static Optional<Forecast> of(Arguments arguments, Optional<Mass> paste, Working working) {
        Optional<Group> given = arguments.find(GROUP).map(Group::of);
        if (given.isEmpty()) {
            lacks(working, Messages.NO_GROUP);
            return Optional.empty();
        }
        Group group = given.get();
        double ratio = ratio(arguments, group, working);
        Optional<Double> depth = depth(arguments, group, ratio, working);
        return Optional.of(
                group.isSoil()
                        ? new Forecast(group, Optional.empty(), slump(arguments, paste, depth, working))
                        : new Forecast(group, ravel(arguments, ratio, working), Optional.empty()));
    }

    /** Empty if there is no curve. */
    Optional<Ravelling> ravelling(Arguments arguments, boolean cleared) {
        return intensity.map(curve -> ravelling(arguments, curve, cleared));
    }

    private static Ravelling ravelling(Arguments arguments, Intensity intensity, boolean cleared) {
        return new Ravelling(
                arguments.get(CutInputs.HEIGHT),
                intensity,
                arguments.get(Ravelling.BULKING),
                arguments.find(Ravelling.TALUS_ANGLE).filter(angle -> !cleared));
    }

    private static double ratio(Arguments arguments, Group group, Working working) {
        CutInputs.refuseBoth(arguments, TEST, RATIO);
        if (arguments.find(TEST).isPresent()) {
            return new CycleRatio(arguments, group, working).answer();
        }
        if (arguments.find(RATIO).isEmpty()) {
            working.note(Messages.MEAN_ROCK);
        }
        return arguments.find(RATIO).orElse(1.0);
    }

    private static Optional<Double> depth(Arguments arguments, Group group, double ratio, Working working) {
        int years = arguments.get(YEARS);
        Optional<Curve> curve = arguments.find(WeatheredDepth.CURVE);
        if (curve.isPresent()) {
            return Optional.of(WeatheredDepth.answer(WeatheredDepth.read(curve.get(), years), ratio, working));
        }
        if (group == Group.V) {
            working.note(Messages.NO_DEPTH);
            return Optional.empty();
        }
        return Optional.of(WeatheredDepth.answerBound(group, years, working));
    }

    private static Optional<Slump> slump(
            Arguments arguments, Optional<Mass> paste, Optional<Double> depth, Working working) {
        Optional<Slump> slump = paste.map(soil -> Slump.of(soil, arguments.get(SLUMP_DEPTH), depth, working));
        Optional<Double> required = arguments.find(Slump.REQUIRED);
        slump.ifPresent(own -> own.answer("Kslump", arguments.get(CutInputs.ANGLE), required, working));
        if (slump.isEmpty() || required.isEmpty()) {
            lacks(working, slump.isEmpty() ? Messages.NO_PASTE : Messages.NO_REQUIRED);
        }
        return slump;
    }

    private static Optional<Intensity> ravel(Arguments arguments, double ratio, Working working) {
        Optional<Intensity> intensity = arguments.find(RAVELLING).map(curve -> new Intensity(curve, ratio));
        if (intensity.isEmpty()) {
            lacks(working, Messages.NO_CURVE);
            return intensity;
        }
        double alpha = arguments.get(CutInputs.ANGLE);
        int years = arguments.get(YEARS);
        try {
            Ravelling.Year cleared =
                    RavellingReport.add(ravelling(arguments, intensity.get(), true), alpha, years, working);
            working.value(RavellingReport.TOTAL_DEBRIS, cleared.totalDebris());
            working.value(RavellingReport.TOTAL_RETREAT, cleared.totalRetreat());
            Ravelling.Year left =
                    RavellingReport.add(ravelling(arguments, intensity.get(), false), alpha, years, working);
            working.value(RavellingReport.TALUS_WIDTH, left.talusWidth());
        } catch (Refusal outsideCurve) {
            lacks(working, Messages.NOT_FORECAST, outsideCurve.finding().message());
        }
        return intensity;
    }

    private static void lacks(Working working, Phrase reason, Object... arguments) {
        working.warn(reason, arguments);
        working.result()
                .verdict(new Verdict(
                        "local-stability",
                        Messages.LOCAL_STABILITY,
                        false,
                        Messages.NO_WEATHERING_DATA,
                        Tsniis.clause("5.1")));
    }
}
