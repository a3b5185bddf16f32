package org.scarp.api.section;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A material, with the values that the scenario chooses for either side of the piezometric line.
 *
 * @param ru the pore pressure as a share of the weight of the soil above, in place of the line's
 * @param undrained the envelope for Kc = 1 of a soil that does not drain in a rapid drawdown
 */
public record Soil(
        String id,
        String name,
        State aboveWater,
        State belowWater,
        OptionalDouble ru,
        Optional<Strength.MohrCoulomb> undrained,
        Optional<Deformability> deformability,
        Optional<Permeability> permeability) {
    /** A total unit weight, never a buoyant one, and a strength. */
    public record State(double gamma, Strength strength) {}
}
