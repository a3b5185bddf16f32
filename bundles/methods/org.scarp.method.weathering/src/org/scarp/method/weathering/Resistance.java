package org.scarp.method.weathering;

import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Group;
import org.scarp.mechanics.rockcut.weathering.Intensity;
import org.scarp.mechanics.rockcut.weathering.WeatheredDepth;

/** What follows from a rock's group and its wet-dry curve. */
public final class Resistance {

    private Resistance() {}

    /** Clauses 1.6 and 1.7. */
    public static final class WeatheringGroup extends CutCalculator {
        private static final Term GREATEST = new Term("aMax", "amax", Messages.GREATEST_RATE, Intensity.RATE, 3);
        private static final Parameter<Option> GROUP = Group.INPUT.optional();
        private static final Parameter<Double> RATE = Parameter.number(
                        "rate",
                        Messages.OBSERVED_RATE,
                        Intensity.RATE,
                        Range.atLeast(0).atMost(100))
                .optional();

        public WeatheringGroup() {
            super(
                    Messages.GROUP_SUMMARY,
                    new Provenance(Origin.AS_PRINTED, Tsniis.clause("1.6, 1.7"), Messages.GROUP_REMARK),
                    GROUP,
                    RATE);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Optional<Group> given = arguments.find(GROUP).map(Group::of);
            Optional<Group> suggested = arguments
                    .find(RATE)
                    .flatMap(rate -> Stream.of(Group.values())
                            .filter(group -> rate <= group.greatestRate())
                            .findFirst());
            Group group = given.or(() -> suggested).orElseThrow(() -> Refusal.invalidInput(Messages.NO_GROUP));
            given.ifPresent(own -> working.value("group", Messages.GROUP, own.option()));
            suggested.ifPresent(other -> working.value("suggested", Messages.SUGGESTED, other.option()));
            if (given.isEmpty()) {
                working.warn(Messages.SUGGESTION_ONLY);
            }
            suggested
                    .filter(other -> other != group)
                    .ifPresent(other -> working.warn(Messages.RATE_DIFFERS, other.toString()));
            if (group != Group.V) {
                working.answer(GREATEST, "", group.greatestRate(), Tsniis.clause("1.7"), "");
            }
            working.value(
                    "check", Messages.LOCAL_CHECK, Option.of(group.isSoil() ? Messages.SLUMP : Messages.RAVELLING));
        }
    }

    /** Formula (2). */
    public static final class Ratio extends CutCalculator {
        public Ratio() {
            super(
                    Messages.RATIO_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.formula("3.2", 2), Messages.RATIO_REMARK),
                    Group.INPUT,
                    CycleRatio.TEST,
                    CycleRatio.MEAN);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            CycleRatio ratio = new CycleRatio(arguments, Group.of(arguments.get(Group.INPUT)), working);
            ratio.detail(ratio.answer());
        }
    }

    /** Formula (10). */
    public static final class Depth extends CutCalculator {
        private static final Parameter<Option> GROUP = Group.INPUT.optional();
        private static final Parameter<Double> READING = Parameter.number(
                        "mGroup",
                        Messages.GROUP_DEPTH,
                        Unit.METRE,
                        Range.atLeast(0).atMost(1000))
                .optional();

        public Depth() {
            super(
                    Messages.DEPTH_SUMMARY,
                    new Provenance(Origin.RECONSTRUCTED, Tsniis.formula("3.8", 10), Messages.DEPTH_REMARK),
                    WeatheredDepth.LIFE,
                    READING,
                    WeatheredDepth.CURVE,
                    CycleRatio.GIVEN,
                    GROUP);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            CutInputs.refuseBoth(arguments, READING, WeatheredDepth.CURVE);
            double years = arguments.get(WeatheredDepth.LIFE);
            Optional<Double> reading = arguments
                    .find(READING)
                    .or(() -> arguments.find(WeatheredDepth.CURVE).map(curve -> WeatheredDepth.read(curve, years)));
            if (reading.isPresent()) {
                WeatheredDepth.answer(reading.get(), arguments.get(CycleRatio.GIVEN), working);
            } else {
                Group group = arguments
                        .find(GROUP)
                        .map(Group::of)
                        .filter(given -> given != Group.V)
                        .orElseThrow(() -> Refusal.invalidInput(Messages.NO_DEPTH));
                WeatheredDepth.answerBound(group, years, working);
            }
        }
    }
}
