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

    private Optional<Groundwater> lineOf(Region region) {
        return section.water().stream()
                .filter(line -> line.regions().contains(region.id()))
                .findFirst()
                .or(() -> general);
    }

    /** A line need not reach beyond its own strata. */
    private static double level(Groundwater water, double x) {
        return water.line()
                .at(Math.min(water.line().lastX(), Math.max(water.line().firstX(), x)));
    }

    Soil.State state(Region region, double x, double y) {
        return lineOf(region).filter(line -> level(line, x) >= y).isPresent()
                ? region.soil().belowWater()
                : region.soil().aboveWater();
    }

    double porePressure(Region region, double x, double y) {
        if (region.soil().ru().isPresent()) {
            return region.soil().ru().getAsDouble() * overburden(x, y);
        }
        return lineOf(region)
                .map(line -> line.computed()
                        .map(computed -> computed.at(x, y))
                        .orElseGet(() -> line.gamma() * Math.max(0, level(line, x) - y)))
                .orElse(0.0);
    }

    /** The pressure of water that stands outside the soil. */
    double pond(double x, double y) {
        return general.filter(Groundwater::ponded)
                .map(line -> line.gamma() * Math.max(0, level(line, x) - y))
                .orElse(0.0);
    }

    /** The weight of the soil above a point. */
    double overburden(double x, double y) {
        double sum = 0;
        for (Verticals.Span span : verticals.at(x)) {
            double from = Math.min(span.top(), Math.max(y, span.bottom()));
            double wet = lineOf(span.region()).map(line -> level(line, x)).orElse(from);
            wet = Math.max(from, Math.min(span.top(), wet));
            Soil soil = span.region().soil();
            sum += (wet - from) * soil.belowWater().gamma()
                    + (span.top() - wet) * soil.aboveWater().gamma();
        }
        return sum;
    }
}
