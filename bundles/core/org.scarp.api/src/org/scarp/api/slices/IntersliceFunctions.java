package org.scarp.api.slices;

import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The interslice functions that a user can choose. */
final class IntersliceFunctions {
    private static final Option HALF_SINE = Option.of(Messages.HALF_SINE);
    private static final Option CONSTANT = Option.of(Messages.CONSTANT);
    private static final Option TABULATED = Option.of(Messages.TABULATED);
    private static final Range UNIT_INTERVAL = Range.atLeast(0).atMost(1);

    static final Parameter<Option> CHOICE = Parameter.choice(
                    "function", Messages.FUNCTION, HALF_SINE, CONSTANT, TABULATED)
            .withDefault(HALF_SINE);
    static final Parameter<Curve> TABLE = Parameter.of(
                    "F",
                    Messages.FUNCTION_TABLE,
                    new Domain.Points(
                            Parameter.number("t", Messages.POSITION, Unit.ONE, UNIT_INTERVAL),
                            Parameter.number("F", Messages.FUNCTION, Unit.ONE, UNIT_INTERVAL)))
            .optional();

    private IntersliceFunctions() {}

    static IntersliceFunction chosenIn(Arguments arguments) {
        Option choice = arguments.get(CHOICE);
        if (!choice.equals(TABULATED)) {
            if (arguments.find(TABLE).isPresent()) {
                throw Refusal.invalidInput(Messages.TABLE_NOT_CHOSEN);
            }
            return choice.equals(CONSTANT) ? IntersliceFunction.CONSTANT : IntersliceFunction.HALF_SINE;
        }
        Curve curve = arguments.get(TABLE);
        if (!curve.covers(0) || !curve.covers(1)) {
            throw Refusal.invalidInput(Messages.TABLE_TOO_SHORT);
        }
        return curve::at;
    }

    /** sin πt for t from 0 to 1, as the series of cos π(t − ½): within 1e-12, and far cheaper than Math.sin. */
    static double halfSine(double t) {
        double angle = Math.PI * (t - 0.5);
        double s = angle * angle;
        double tail = 1 / 40320.0
                - s * (1 / 3628800.0 - s * (1 / 479001600.0 - s * (1 / 87178291200.0 - s * (1 / 20922789888000.0))));
        return 1 - s * (1 / 2.0 - s * (1 / 24.0 - s * (1 / 720.0 - s * tail)));
    }
}
