package org.scarp.mechanics.tunnel.ground;

import java.util.List;
import java.util.Optional;
import org.scarp.mechanics.tunnel.Bisection;

/** How the rock answers each support pressure from 0 to its initial stress. It never moves less under less pressure. */
public interface Reaction {
    double initialStress();

    GroundState at(double pressure);

    /** The pressures at which the curve bends. */
    List<Double> kinks();

    /** The rock as it is while the face passes. */
    default Reaction atExcavation() {
        return this;
    }

    /** Whether the model tells which rock falls on the roof. */
    default boolean hasRoofLoad() {
        return true;
    }

    /** Formula (13), for a weight γ0 R. */
    default double roofLoad(double pressure, double weight) {
        return weight * (at(pressure).r23() - 1);
    }

    /** The pressure that just carries the rock which it lets loosen; empty if the model has none. */
    default Optional<Double> leastPressure(double weight) {
        return hasRoofLoad()
                ? Optional.of(Bisection.first(
                        0, Math.max(initialStress(), roofLoad(initialStress(), weight)), p -> p >= roofLoad(p, weight)))
                : Optional.empty();
    }
}
