package org.scarp.mechanics.tunnel.support;

import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.ground.Reaction;

/**
 * What a support must do in some rock.
 *
 * @param leastPressure Pmin, if the weight of the rock is known and the model has one
 * @param allowed the relative displacement of the wall
 * @param factor the least ratio of a capacity to its load
 */
public record Requirements(
        Reaction ground, Surroundings place, Optional<Double> leastPressure, Optional<Double> allowed, double factor) {

    /** The limits are those of the opening, if there is one. */
    public static Requirements of(Reaction ground, Surroundings place, Arguments arguments) {
        return new Requirements(
                ground,
                place,
                place.weight().flatMap(ground::leastPressure),
                arguments.find(SupportInputs.ALLOWED).or(() -> place.opening().flatMap(SupportInputs::allowed)),
                arguments
                        .find(SupportInputs.FACTOR)
                        .or(() -> place.opening().map(OpeningSnapshot::requiredFactor))
                        .orElse(1.0));
    }

    /** The same for other supports of the opening. */
    public Requirements in(Surroundings other) {
        return new Requirements(ground, other, leastPressure, allowed, factor);
    }

    /** The weight of the rock that has loosened under a pressure, if the model tells it. */
    public Optional<Double> roofLoad(double pressure) {
        return place.weight()
                .filter(any -> ground.hasRoofLoad())
                .map(weight -> ground.roofLoad(pressure, weight))
                .filter(Double::isFinite);
    }
}
