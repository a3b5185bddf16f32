package org.scarp.fem.solid;

import java.util.Optional;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.fem.mesh.Verticals;

/** The pore pressure, the ponds and the weights of one stage. */
final class Water {
    private final SectionSnapshot section;
    private final Verticals verticals;
    private final Optional<Groundwater> general;

    Water(SectionSnapshot section) {
        this.section = section;
        verticals = new Verticals(section.regions());
        general = section.water().stream()
                .filter(line -> line.regions().isEmpty())
                .findFirst();
    }

    Soil.State state(Region region, double x, double y) {
        return section.waterOf(region).filter(line -> line.level(x) >= y).isPresent()
                ? region.soil().belowWater()
                : region.soil().aboveWater();
    }

    double porePressure(Region region, double x, double y) {
        if (region.soil().ru().isPresent()) {
            return region.soil().ru().getAsDouble() * overburden(x, y);
        }
        return section.waterOf(region)
                .map(line -> line.computed()
                        .map(computed -> computed.at(x, y))
                        .orElseGet(() -> line.gamma() * Math.max(0, line.level(x) - y)))
                .orElse(0.0);
    }

    /** The pressure of water that stands outside the soil. */
    double pond(double x, double y) {
        return general.filter(Groundwater::ponded)
                .map(line -> line.gamma() * Math.max(0, line.level(x) - y))
                .orElse(0.0);
    }

    /** The weight of the soil above a point. */
    double overburden(double x, double y) {
        double sum = 0;
        for (Verticals.Span span : verticals.at(x)) {
            double from = Math.min(span.top(), Math.max(y, span.bottom()));
            double wet =
                    section.waterOf(span.region()).map(line -> line.level(x)).orElse(from);
            wet = Math.max(from, Math.min(span.top(), wet));
            Soil soil = span.region().soil();
            sum += (wet - from) * soil.belowWater().gamma()
                    + (span.top() - wet) * soil.aboveWater().gamma();
        }
        return sum;
    }
}
