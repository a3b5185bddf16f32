package org.scarp.api.section;

import java.util.Optional;
import java.util.Set;
import org.scarp.api.geometry.Curve;

/**
 * Pore pressure given by a piezometric line that spans the regions to which it applies.
 *
 * @param regions the ids of those regions; if empty, all that no other line names
 * @param gamma the unit weight of water
 * @param ponded whether water stands on the ground where the line is above it; never for a line that names regions
 * @param computed the pore pressures of a seepage analysis, which replace those of the line; the line is then the
 *     phreatic surface, or the level of open water
 */
public record Groundwater(
        Curve line, Set<String> regions, double gamma, boolean ponded, Optional<PorePressure> computed) {
    public Groundwater {
        regions = Set.copyOf(regions);
    }

    public Groundwater(Curve line, Set<String> regions, double gamma, boolean ponded) {
        this(line, regions, gamma, ponded, Optional.empty());
    }

    /** The level at x. A line need not reach beyond its own strata, and stays level past its ends. */
    public double level(double x) {
        return line.at(Math.min(line.lastX(), Math.max(line.firstX(), x)));
    }
}
