package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/**
 * The choices of one analysis.
 *
 * @param upperFactor Ka
 * @param lowerFactor Kb
 */
record Settings(
        Variant variant,
        double upperFactor,
        double lowerFactor,
        IntersliceFunction function,
        boolean resistance,
        boolean dropTension) {
    private static final Range FACTOR = Range.atLeast(0.5).atMost(10);
    private static final Parameter<Option> VARIANT = Parameter.choice(
                    "variant",
                    Messages.VARIANT,
                    Stream.of(Variant.values()).map(variant -> variant.option).toArray(Option[]::new))
            .withDefault(Variant.GENERAL.option);
    private static final Parameter<Double> UPPER_FACTOR =
            Parameter.number("Ka", Messages.UPPER_FACTOR, Unit.ONE, FACTOR).optional();
    private static final Parameter<Double> LOWER_FACTOR =
            Parameter.number("Kb", Messages.LOWER_FACTOR, Unit.ONE, FACTOR).optional();
    private static final Parameter<Boolean> RESISTANCE = Parameter.flag("resistance", Messages.RESISTANCE, true);
    private static final Parameter<Boolean> DROP_TENSION = Parameter.flag("dropTension", Messages.DROP_TENSION, false);

    static List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters =
                new ArrayList<>(List.of(VARIANT, UPPER_FACTOR, LOWER_FACTOR, RESISTANCE, DROP_TENSION));
        parameters.addAll(IntersliceFunction.parameters());
        return parameters;
    }

    static Settings of(Arguments arguments, SectionSnapshot section) {
        return new Settings(
                Variant.of(arguments.get(VARIANT)),
                factor(UPPER_FACTOR, arguments, section),
                factor(LOWER_FACTOR, arguments, section),
                IntersliceFunction.chosenIn(arguments),
                arguments.get(RESISTANCE),
                arguments.get(DROP_TENSION));
    }

    /** Slices the analysis's surface, or the one that is critical by the variant's own equilibrium. */
    SlicedMass slice(SectionContext context) {
        return context.slice(
                () -> switch (variant) {
                    case GENERAL -> SliceSolvers.general(function, Arguments.NONE);
                    case SIMPLIFIED -> SliceSolvers.simplified();
                    case FORCE -> SliceSolvers.forceEquilibrium();
                    case MOMENT -> SliceSolvers.momentEquilibrium();
                },
                Math.max(upperFactor, lowerFactor));
    }

    private static double factor(Parameter<Double> parameter, Arguments arguments, SectionSnapshot section) {
        return arguments
                .find(parameter)
                .orElseGet(() -> section.requiredFactor()
                        .orElseThrow(() -> Refusal.invalidInput(Messages.NO_FACTOR, parameter.key())));
    }
}
