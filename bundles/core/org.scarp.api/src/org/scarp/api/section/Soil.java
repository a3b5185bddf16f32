package org.scarp.api.section;

/**
 * A material, with the values that the scenario chooses for either side of the piezometric line. Unit weights are
 * total, never buoyant.
 */
public record Soil(String id, String name, State aboveWater, State belowWater) {
    /** Unit weight and Mohr-Coulomb strength. */
    public record State(double gamma, double c, double phi) {}
}
