package org.scarp.api.section;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A section as one scenario sees it, after the input check, in the user's coordinates.
 *
 * @param regions the strata, which neither overlap nor leave a void
 * @param water the piezometric lines, of which at most one applies to a region
 * @param waterBefore the lines before a rapid drawdown; empty if there is none
 * @param kh the horizontal seismic coefficient, in the direction of sliding
 * @param kv the vertical seismic coefficient, positive downwards
 * @param seepage the conditions from which {@code water} is computed, if it is
 */
public record SectionSnapshot(
        List<Region> regions,
        List<Groundwater> water,
        List<Groundwater> waterBefore,
        List<Contact> contacts,
        Optional<Crack> crack,
        List<SurfaceLoad> loads,
        List<Support> supports,
        List<Tie> ties,
        double kh,
        double kv,
        OptionalDouble requiredFactor,
        Optional<Seepage> seepage,
        List<SizedZone> meshZones) {
    public SectionSnapshot {
        regions = List.copyOf(regions);
        water = List.copyOf(water);
        waterBefore = List.copyOf(waterBefore);
        contacts = List.copyOf(contacts);
        loads = List.copyOf(loads);
        supports = List.copyOf(supports);
        ties = List.copyOf(ties);
        meshZones = List.copyOf(meshZones);
    }

    /** The line that names a region, or else the one that names none. */
    public Optional<Groundwater> waterOf(Region region) {
        return water.stream()
                .filter(line -> line.regions().contains(region.id()))
                .findFirst()
                .or(() ->
                        water.stream().filter(line -> line.regions().isEmpty()).findFirst());
    }

    /** The same section with other water, and no drawdown. */
    public SectionSnapshot withWater(List<Groundwater> lines) {
        return new SectionSnapshot(
                regions,
                lines,
                List.of(),
                contacts,
                crack,
                loads,
                supports,
                ties,
                kh,
                kv,
                requiredFactor,
                seepage,
                meshZones);
    }

    public SectionSnapshot withSupports(List<Support> others) {
        return new SectionSnapshot(
                regions,
                water,
                waterBefore,
                contacts,
                crack,
                loads,
                others,
                ties,
                kh,
                kv,
                requiredFactor,
                seepage,
                meshZones);
    }

    public SectionSnapshot withSeismic(double horizontal, double vertical) {
        return new SectionSnapshot(
                regions,
                water,
                waterBefore,
                contacts,
                crack,
                loads,
                supports,
                ties,
                horizontal,
                vertical,
                requiredFactor,
                seepage,
                meshZones);
    }
}
