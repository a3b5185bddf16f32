package org.scarp.mechanics.rockcut;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;

/** The inputs that many steps of the guidelines take. */
public final class CutInputs {
    public static final Unit GRAM = new Unit(new Quantity("mass"), "g", "g", "г", 1e-6);

    public static final Range COHESIONS = Range.atLeast(0).atMost(1e6);
    public static final Range FRICTIONS = Range.atLeast(0).atMost(80);
    public static final Range ANGLES = Range.atLeast(1).atMost(90);
    public static final Range WEIGHTS = Range.atLeast(0.5).atMost(100);
    public static final Range LENGTHS = Range.atLeast(0.001).atMost(1000);

    public static final Parameter<Double> HEIGHT =
            Term.HEIGHT.input(Range.atLeast(0.1).atMost(1000));
    public static final Parameter<Double> ANGLE = Term.ANGLE.input(ANGLES);
    public static final Parameter<Double> UNIT_WEIGHT = Term.UNIT_WEIGHT.input(WEIGHTS);
    public static final Parameter<Double> COHESION = Term.COHESION.input(COHESIONS);
    public static final Parameter<Double> FRICTION = Term.FRICTION.input(FRICTIONS);
    public static final Parameter<Double> MASS_COHESION = Term.MASS_COHESION.input(COHESIONS);
    public static final Parameter<Double> JOINT_COHESION = Term.JOINT_COHESION.input(COHESIONS);
    public static final Parameter<Double> JOINT_FRICTION = Term.JOINT_FRICTION.input(FRICTIONS);
    public static final Parameter<Double> UNIAXIAL =
            Term.UNIAXIAL.input(Range.above(0).atMost(1e6));
    public static final Parameter<String> NAME =
            Parameter.of("name", Messages.NAME, new Domain.Name()).optional();

    private static final double LEAST_FACTOR = 1.3;
    public static final Parameter<Double> FACTOR = Parameter.number(
                    "K", Messages.FACTOR, Unit.ONE, Range.atLeast(1).atMost(10))
            .withDefault(LEAST_FACTOR);

    /** No rock is lighter, in kN/m³, but every rock's weight in tf/m³ is. */
    private static final double LIGHTEST = 8;

    private CutInputs() {}

    /** K, with a finding if it is below the guidelines' value. */
    public static double factor(Arguments arguments, Working working) {
        double factor = arguments.get(FACTOR);
        if (factor == 1) {
            working.note(Messages.UNREDUCED);
        } else if (factor < LEAST_FACTOR) {
            working.warn(Messages.LOW_FACTOR, factor);
        }
        return factor;
    }

    /** Returns a unit weight, with a warning if it looks like one in tonnes. */
    public static double plausible(double gamma, Working working) {
        if (gamma < LIGHTEST) {
            working.warn(Messages.LIGHT_ROCK, gamma);
        }
        return gamma;
    }

    /** @throws Refusal if both of two inputs that say the same are given */
    public static void refuseBoth(Arguments arguments, Parameter<?> one, Parameter<?> other) {
        if (arguments.find(one).isPresent() && arguments.find(other).isPresent()) {
            throw Refusal.invalidInput(Messages.ONE_OF_TWO, one.key(), other.key());
        }
    }

    /** @throws Refusal if a required table is empty, or any has too many rows */
    public static List<Arguments> rows(Arguments arguments, Parameter<List<Arguments>> table, int most) {
        List<Arguments> rows = arguments.find(table).orElse(List.of());
        if (rows.isEmpty() && table.required()) {
            throw Refusal.invalidInput(Messages.NO_ROWS, table.key());
        }
        if (rows.size() > most) {
            throw Refusal.invalidInput(Messages.TOO_MANY_ROWS, table.key(), most);
        }
        return rows;
    }

    public static Parameter<List<Arguments>> table(String key, Text label, Parameter<?>... columns) {
        return Parameter.of(key, label, new Domain.Rows(List.of(columns)));
    }

    /** The name of a row, or else a phrase with its number. */
    public static Text name(List<Arguments> rows, int index, Phrase numbered) {
        return rows.get(index).find(NAME).map(Text::of).orElseGet(() -> numbered.with(index + 1));
    }
}
