package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.scarp.api.geometry.Curve;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Edge;

/** Splits a section's columns further, until each soil in a column is wholly above or wholly below the water line. */
final class Layering {
    private static final Edge DRY = new Edge(-1e12, -1e12);

    private final Optional<Curve> water;
    private final List<Region> regions;
    /** The highest corner on each vertical. Loads and structures count as infinitely high. */
    private final NavigableMap<Double, Double> corners = new TreeMap<>();

    /** One soil in one state, from its top down to the next layer. */
    record Layer(Edge top, Soil soil, Soil.State state) {}

    /** A column of layers, with the level of the highest corner on its left side. */
    record Strip(double left, double right, double cornerLevel, Edge water, List<Layer> layers, Edge base) {}

    Layering(SectionSnapshot section, Frame frame) {
        water = section.water()
                .map(groundwater -> new Curve(frame.line(groundwater.line().points())));
        regions = section.regions().stream()
                .map(region -> new Region(
                        region.id(),
                        region.name(),
                        region.soil(),
                        region.outline().stream().map(frame::local).toList()))
                .toList();
        regions.forEach(region -> region.outline().forEach(point -> addCorner(point.x(), point.y())));
        water.ifPresent(line -> line.points().forEach(point -> addCorner(point.x(), point.y())));
        section.supports().forEach(support -> addCorner(frame.x(support.x()), Double.POSITIVE_INFINITY));
        for (SurfaceLoad load : section.loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                addCorner(frame.x(strip.x1()), Double.POSITIVE_INFINITY);
                addCorner(frame.x(strip.x2()), Double.POSITIVE_INFINITY);
            }
        }
    }

    List<Strip> strips() {
        List<Column> columns = sweep();
        if (water.isPresent()) {
            columns.forEach(this::addWaterCrossings);
            columns = sweep();
        }
        return columns.stream().map(this::strip).toList();
    }

    private List<Column> sweep() {
        return Column.sweep(regions, List.copyOf(corners.keySet()));
    }

    private void addCorner(double x, double level) {
        corners.merge(x, level, Math::max);
    }

    private void addWaterCrossings(Column column) {
        Edge line = waterIn(column);
        for (Column.Band band : column.bands()) {
            for (Edge edge : List.of(band.top(), band.bottom())) {
                double left = line.left() - edge.left();
                double right = line.right() - edge.right();
                if (left * right < 0 && Math.min(Math.abs(left), Math.abs(right)) > Column.SAME_X) {
                    double share = left / (left - right);
                    addCorner(column.left() + share * (column.right() - column.left()), line.at(share));
                }
            }
        }
    }

    private Edge waterIn(Column column) {
        return water.map(line -> new Edge(level(line, column.left()), level(line, column.right())))
                .orElse(DRY);
    }

    /** The line may fall short of the section's side by the joining tolerance. */
    private static double level(Curve line, double x) {
        return line.at(Math.min(line.lastX(), Math.max(line.firstX(), x)));
    }

    private Strip strip(Column column) {
        Edge line = waterIn(column);
        List<Layer> layers = new ArrayList<>();
        for (Column.Band band : column.bands()) {
            Soil soil = band.region().soil();
            boolean submerged = line.middle() >= band.top().middle() - Column.SAME_X;
            layers.add(new Layer(band.top(), soil, submerged ? soil.belowWater() : soil.aboveWater()));
            if (!submerged && line.middle() > band.bottom().middle() + Column.SAME_X) {
                layers.add(new Layer(line, soil, soil.belowWater()));
            }
        }
        double cornerLevel =
                corners
                        .subMap(column.left() - Column.SAME_X, true, column.left() + Column.SAME_X, true)
                        .values()
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
        return new Strip(
                column.left(),
                column.right(),
                cornerLevel,
                line,
                layers,
                column.bands().get(column.bands().size() - 1).bottom());
    }
}
