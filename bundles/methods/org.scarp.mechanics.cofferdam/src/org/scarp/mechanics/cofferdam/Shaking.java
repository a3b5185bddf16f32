package org.scarp.mechanics.cofferdam;

import java.util.List;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/**
 * One direction of the seismic inertia.
 *
 * @param kh out of the slope
 * @param kv upward
 */
public record Shaking(Option direction, double kh, double kv) {
    public static final Parameter<Double> ACCELERATION = Parameter.number(
            "a", Messages.ACCELERATION, Unit.ONE, Range.atLeast(0).below(1));

    /** Horizontal, then at 30° up and down. */
    public static List<Shaking> cases(double acceleration) {
        double inclined = acceleration * Math.sqrt(3) / 2;
        return List.of(
                new Shaking(Option.of(Messages.HORIZONTAL), acceleration, 0),
                new Shaking(Option.of(Messages.UPWARD), inclined, acceleration / 2),
                new Shaking(Option.of(Messages.DOWNWARD), inclined, 0 - acceleration / 2));
    }
}
