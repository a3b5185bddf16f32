package org.scarp.mechanics.vnimi;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.ShearStrength;

/** The parameters that several methods have, so that each has one key, label and range. */
public final class Symbols {
    public static final Parameter<Double> HEIGHT = length("H", Terms.HEIGHT);
    public static final Parameter<Double> ALPHA =
            Parameter.number("alpha", Terms.ANGLE, Unit.DEGREE, Range.atLeast(1).atMost(90));
    public static final Parameter<Double> GAMMA = unitWeight("gamma", Terms.UNIT_WEIGHT);
    public static final Parameter<Double> COHESION = stress("C", Terms.COHESION);
    public static final Parameter<Double> PHI = friction("phi", Terms.FRICTION);
    public static final Parameter<Double> CONTACT_COHESION = stress("Cj", Terms.CONTACT_COHESION);
    public static final Parameter<Double> CONTACT_PHI = friction("phiJ", Terms.CONTACT_FRICTION);
    public static final Parameter<Double> BETA =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.atLeast(-90).atMost(90));
    public static final Parameter<Double> WETNESS = Parameter.number(
                    "k", Terms.WETNESS, Unit.ONE, Range.atLeast(0).atMost(1))
            .withDefault(0.0);
    public static final Parameter<Double> GRADIENT = Parameter.number(
                    "J", Terms.GRADIENT, Unit.ONE, Range.atLeast(0).atMost(1))
            .withDefault(0.0);
    public static final Parameter<Double> TENSILE =
            stress("sigmaP", Terms.TENSILE).withDefault(0.0);
    public static final Parameter<Double> REQUIRED =
            Parameter.number("n", Terms.REQUIRED, Unit.ONE, Range.atLeast(1).atMost(10));
    /** With the default, the strengths that are given are design values already. */
    public static final Parameter<Double> DIVISOR = Parameter.number(
                    "n", Terms.DIVISOR, Unit.ONE, Range.atLeast(1).atMost(10))
            .withDefault(1.0);

    private Symbols() {}

    /** From 0.1 m to 5 km. */
    public static Parameter<Double> length(String key, Text label) {
        return Parameter.number(key, label, Unit.METRE, Range.atLeast(0.1).atMost(5000));
    }

    /** From 0 to 5 km. */
    public static Parameter<Double> distance(String key, Text label) {
        return Parameter.number(key, label, Unit.METRE, Range.atLeast(0).atMost(5000));
    }

    public static Parameter<Double> stress(String key, Text label) {
        return Parameter.number(key, label, Unit.KPA, Range.atLeast(0).atMost(1e6));
    }

    public static Parameter<Double> friction(String key, Text label) {
        return Parameter.number(key, label, Unit.DEGREE, Range.atLeast(0).atMost(60));
    }

    /** Under 5 kN/m³ it is most likely a density in t/m³. */
    public static Parameter<Double> unitWeight(String key, Text label) {
        return Parameter.number(key, label, Unit.KN_PER_M3, Range.atLeast(5).atMost(100));
    }

    public static Parameter<Double> force(String key, Text label) {
        return Parameter.number(key, label, Unit.KN_PER_M, Range.atLeast(0).atMost(1e9));
    }

    public static Parameter<Option> choice(String key, Text label, Phrase... options) {
        return Parameter.choice(key, label, Stream.of(options).map(Option::of).toArray(Option[]::new));
    }

    public static Parameter<List<Arguments>> rows(String key, Text label, Parameter<?>... columns) {
        return Parameter.of(key, label, new Domain.Rows(List.of(columns)));
    }

    /** The same parameter, which may be left out to be solved for. */
    public static Parameter<Double> orFound(Parameter<Double> parameter) {
        return Parameter.of(parameter.key(), Terms.OR_FOUND.with(parameter.label()), parameter.domain())
                .optional();
    }

    public static boolean is(Arguments arguments, Parameter<Option> choice, Phrase option) {
        return arguments.get(choice).key().equals(option.key());
    }

    /** The place of the chosen option among the choice's. */
    public static int index(Arguments arguments, Parameter<Option> choice) {
        return ((Domain.Choice) choice.domain()).options().indexOf(arguments.get(choice));
    }

    /** @throws Refusal if the table is empty */
    public static List<Arguments> filled(Arguments arguments, Parameter<List<Arguments>> table) {
        if (arguments.get(table).isEmpty()) {
            throw Refusal.invalidInput(Terms.NO_ROWS, table.key());
        }
        return arguments.get(table);
    }

    /** @throws Refusal unless just one of the parameters is given */
    public static void requireOne(Arguments arguments, Parameter<?>... parameters) {
        if (Stream.of(parameters)
                        .filter(parameter -> arguments.find(parameter).isPresent())
                        .count()
                != 1) {
            throw Refusal.invalidInput(
                    Terms.ONE_OF, Stream.of(parameters).map(Parameter::key).collect(Collectors.joining(", ")));
        }
    }

    public static ShearStrength rock(Arguments arguments) {
        return new ShearStrength(arguments.get(COHESION), arguments.get(PHI));
    }

    public static ShearStrength contact(Arguments arguments) {
        return new ShearStrength(arguments.get(CONTACT_COHESION), arguments.get(CONTACT_PHI));
    }
}
