package org.scarp.api.section;

import java.util.Set;
import org.scarp.api.geometry.Curve;

/**
 * Pore pressure given by a piezometric line that spans the regions to which it applies.
 *
 * @param regions the ids of those regions; if empty, all that no other line names
 * @param gamma the unit weight of water
 * @param ponded whether water stands on the ground where the line is above it; never for a line that names regions
 */
public record Groundwater(Curve line, Set<String> regions, double gamma, boolean ponded) {
    public Groundwater {
        regions = Set.copyOf(regions);
    }
}
