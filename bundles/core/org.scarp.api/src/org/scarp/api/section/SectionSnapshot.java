package org.scarp.api.section;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A section as one scenario sees it, after the input check, in the user's coordinates.
 *
 * @param regions the strata, which neither overlap nor leave a void
 * @param kh the horizontal seismic coefficient, in the direction of sliding
 * @param kv the vertical seismic coefficient, positive downwards
 */
public record SectionSnapshot(
        List<Region> regions,
        Optional<Groundwater> water,
        List<SurfaceLoad> loads,
        List<Support> supports,
        double kh,
        double kv,
        OptionalDouble requiredFactor) {
    public SectionSnapshot {
        regions = List.copyOf(regions);
        loads = List.copyOf(loads);
        supports = List.copyOf(supports);
    }
}
