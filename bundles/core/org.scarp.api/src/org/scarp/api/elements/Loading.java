package org.scarp.api.elements;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.value.Option;

/**
 * How a stress analysis treats the section.
 *
 * @param plastic whether soil and structures yield
 * @param atRest whether the first stage gets its stresses by the K0 procedure, rather than by gravity
 * @param seismicDirection 1 if the horizontal inertia acts towards +x, −1 if towards −x, 0 to have it chosen
 * @param supported whether pile rows and walls act
 */
public record Loading(boolean plastic, boolean atRest, int seismicDirection, boolean supported) {
    private static final Option GRAVITY = Option.of(Messages.GRAVITY);
    private static final List<Option> DIRECTIONS =
            List.of(Option.of(Messages.LEFT), Option.of(Messages.AUTO), Option.of(Messages.RIGHT));
    private static final Parameter<Option> INITIAL = Parameter.choice(
                    "initial", Messages.INITIAL, GRAVITY, Option.of(Messages.K0))
            .withDefault(GRAVITY);
    private static final Parameter<Option> DIRECTION = Parameter.choice(
                    "seismicDirection", Messages.SEISMIC_DIRECTION, DIRECTIONS.toArray(Option[]::new))
            .withDefault(DIRECTIONS.get(1));

    /** The parameters {@code initial} and {@code seismicDirection}. */
    public static List<Parameter<?>> parameters() {
        return List.of(INITIAL, DIRECTION);
    }

    public static Loading chosenIn(Arguments arguments, boolean plastic, boolean supported) {
        return new Loading(
                plastic,
                !arguments.get(INITIAL).equals(GRAVITY),
                DIRECTIONS.indexOf(arguments.get(DIRECTION)) - 1,
                supported);
    }

    public Loading towards(int direction) {
        return new Loading(plastic, atRest, direction, supported);
    }
}
