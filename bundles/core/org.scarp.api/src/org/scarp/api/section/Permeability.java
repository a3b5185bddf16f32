package org.scarp.api.section;

import java.util.OptionalDouble;

/**
 * How a soil passes and stores water.
 *
 * @param kx the permeability, in m/s, along an axis that lies {@code angle} degrees anticlockwise from +x
 * @param ky that across the axis
 */
public record Permeability(
        double kx, double ky, double angle, OptionalDouble specificStorage, OptionalDouble specificYield) {}
