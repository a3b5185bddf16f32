package org.scarp.method.seepagestrength;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Pores;

/** The parameters that the checks share. */
final class Inputs {
    static final Range GRAIN = Range.atLeast(1e-4).atMost(1000);
    static final Range POROSITY = Range.atLeast(0.01).atMost(0.99);
    static final Range GRADIENT = Range.atLeast(0).atMost(1000);

    static final Parameter<Double> ETA =
            Parameter.number("eta", Messages.ETA, Unit.ONE, Range.atLeast(1).atMost(1000));
    static final Parameter<Double> N = Parameter.number("n", Messages.COARSE_POROSITY, Unit.ONE, POROSITY);
    static final Parameter<Double> D17 = Parameter.number("d17", Messages.D17, Unit.MILLIMETRE, GRAIN);
    static final Parameter<Double> CHI = Parameter.number(
                    "chi", Messages.CHI, Unit.ONE, Range.atLeast(1).atMost(100))
            .optional();
    static final Parameter<Double> ALONG = Parameter.number("I", Messages.ALONG, Unit.ONE, GRADIENT);
    static final Parameter<Double> GAMMA_N = Parameter.number(
                    "gammaN", Messages.GAMMA_N, Unit.ONE, Range.atLeast(1).atMost(5))
            .withDefault(GradientLimit.GAMMA_N);

    private Inputs() {}

    static Pores pores(Arguments arguments) {
        return new Pores(
                arguments.get(ETA),
                arguments.get(N),
                arguments.get(D17),
                arguments.find(CHI).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    /** Empty if the diameter itself is given. */
    static Optional<Pores> poresUnless(Parameter<Double> diameter, Arguments arguments) {
        boolean graded = Stream.of(ETA, N, D17, CHI)
                .anyMatch(parameter -> arguments.find(parameter).isPresent());
        if (graded == arguments.find(diameter).isPresent()) {
            throw Refusal.invalidInput(graded ? Messages.PORES_TWICE : Messages.NO_PORES, diameter.key());
        }
        return graded ? Optional.of(pores(arguments)) : Optional.empty();
    }
}
