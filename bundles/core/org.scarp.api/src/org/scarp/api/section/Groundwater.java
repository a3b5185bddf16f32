package org.scarp.api.section;

import org.scarp.api.geometry.Curve;

/**
 * Pore pressure given by a piezometric line that spans the section.
 *
 * @param gamma the unit weight of water
 * @param ponded whether water stands on the ground where the line is above it
 */
public record Groundwater(Curve line, double gamma, boolean ponded) {}
