package org.scarp.api.opening;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An opening after the input check.
 *
 * @param depth of the centre of its contour
 * @param stress the initial vertical stress there
 * @param k0 the horizontal stress over the vertical one
 * @param category the stability category, from 1 to 5
 * @param serviceLife in days
 * @param allowedDisplacement of the wall, in metres
 * @param requiredFactor the least ratio of the support's capacity to its load
 */
public record OpeningSnapshot(
        String id,
        Contour contour,
        OptionalDouble depth,
        double stress,
        double k0,
        OptionalInt category,
        OptionalDouble serviceLife,
        OptionalDouble allowedDisplacement,
        double requiredFactor,
        Rock rock,
        List<Lining> linings) {
    public OpeningSnapshot {
        linings = List.copyOf(linings);
    }
}
