package org.scarp.api.slices;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;

/** F(t) in X = λ F E, where t runs from 0 on the first face of a body to 1 on its last (ODM 218.2.006-2010, 5.2.21). */
@FunctionalInterface
public interface IntersliceFunction {
    IntersliceFunction CONSTANT = t -> 1;
    IntersliceFunction HALF_SINE = IntersliceFunctions::halfSine;

    double at(double t);

    /** The parameters {@code function} and {@code F}, with which a user chooses or tabulates the function. */
    static List<Parameter<?>> parameters() {
        return List.of(IntersliceFunctions.CHOICE, IntersliceFunctions.TABLE);
    }

    /** The function that was chosen with those parameters. */
    static IntersliceFunction chosenIn(Arguments arguments) {
        return IntersliceFunctions.chosenIn(arguments);
    }
}
