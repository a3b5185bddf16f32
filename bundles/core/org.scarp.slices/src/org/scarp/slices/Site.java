package org.scarp.slices;

import java.util.Optional;
import org.scarp.api.section.SectionSnapshot;

/** A section made ready for sliding in one direction. It is not changed, so all threads share it. */
final class Site {
    final Terrain terrain;
    /** The state before a rapid drawdown. */
    final Optional<Terrain> before;

    final Guide floor;
    final int leastSlices;

    Site(SectionSnapshot section, int direction, int leastSlices) {
        this.leastSlices = leastSlices;
        terrain = new Terrain(section, direction);
        before = section.waterBefore().isEmpty()
                ? Optional.empty()
                // Consolidation takes place before any earthquake.
                : Optional.of(
                        new Terrain(section.withWater(section.waterBefore()).withSeismic(0, 0), direction));
        floor = Guide.floorOf(terrain);
    }
}
