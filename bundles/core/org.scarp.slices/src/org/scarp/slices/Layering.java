package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Edge;

/** Splits a section's columns further, until each soil in a column is wholly above or wholly below its water line. */
final class Layering {
    private final Frame frame;
    private final List<Groundwater> water;
    private final List<Curve> lines;
    private final List<Region> regions;
    /** The highest corner on each vertical. Loads and structures count as infinitely high. */
    private final NavigableMap<Double, Double> corners = new TreeMap<>();

    /** A bed, from its top down to the next layer. */
    record Layer(Edge top, Bed bed) {}

    /** A column of layers, with each piezometric line, and the level of the highest corner on its left side. */
    record Strip(double left, double right, double cornerLevel, List<Edge> water, List<Layer> layers, Edge base) {}

    Layering(SectionSnapshot section, Frame frame) {
        this.frame = frame;
        water = section.water();
        lines = water.stream()
                .map(groundwater -> new Curve(frame.line(groundwater.line().points())))
                .toList();
        regions = section.regions().stream()
                .map(region -> new Region(
                        region.id(),
                        region.name(),
                        region.soil(),
                        region.outline().stream().map(frame::local).toList()))
                .toList();
        regions.forEach(region -> region.outline().forEach(this::addCorner));
        lines.forEach(line -> line.points().forEach(this::addCorner));
        section.contacts()
                .forEach(contact -> frame.line(contact.line().points()).forEach(this::addCorner));
        section.supports().forEach(support -> addCut(support.x()));
        for (SurfaceLoad load : section.loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                addCut(strip.x1());
                addCut(strip.x2());
            }
        }
    }

    /** The index of the line for strata that no line names, or −1. */
    static int generalLine(List<Groundwater> water) {
        return IntStream.range(0, water.size())
                .filter(w -> water.get(w).regions().isEmpty())
                .findFirst()
                .orElse(-1);
    }

    List<Strip> strips() {
        List<Column> columns = sweep();
        if (!water.isEmpty()) {
            columns.forEach(this::addWaterCrossings);
            columns = sweep();
        }
        return columns.stream().map(this::strip).toList();
    }

    private List<Column> sweep() {
        return Column.sweep(regions, List.copyOf(corners.keySet()));
    }

    private void addCorner(Point corner) {
        corners.merge(corner.x(), corner.y(), Math::max);
    }

    private void addCut(double sectionX) {
        corners.put(frame.x(sectionX), Double.POSITIVE_INFINITY);
    }

    private int lineOf(Region region) {
        for (int w = 0; w < water.size(); w++) {
            if (water.get(w).regions().contains(region.id())) {
                return w;
            }
        }
        return water.isEmpty() ? -1 : generalLine(water);
    }

    private void addWaterCrossings(Column column) {
        for (Edge line : waterIn(column)) {
            for (Column.Band band : column.bands()) {
                for (Edge edge : List.of(band.top(), band.bottom())) {
                    double left = line.left() - edge.left();
                    double right = line.right() - edge.right();
                    if (left * right < 0 && Math.min(Math.abs(left), Math.abs(right)) > Column.SAME_X) {
                        double share = left / (left - right);
                        addCorner(new Point(column.left() + share * (column.right() - column.left()), line.at(share)));
                    }
                }
            }
        }
    }

    private List<Edge> waterIn(Column column) {
        return lines.stream()
                .map(line -> new Edge(level(line, column.left()), level(line, column.right())))
                .toList();
    }

    /** A line need not reach beyond its own strata. */
    private static double level(Curve line, double x) {
        return line.at(Math.min(line.lastX(), Math.max(line.firstX(), x)));
    }

    private Strip strip(Column column) {
        List<Edge> levels = waterIn(column);
        List<Layer> layers = new ArrayList<>();
        for (Column.Band band : column.bands()) {
            Soil soil = band.region().soil();
            int w = lineOf(band.region());
            Function<Soil.State, Bed> bed =
                    state -> new Bed(soil, state, w, frame, band.top(), column.left(), column.right());
            double level = w < 0 ? Double.NEGATIVE_INFINITY : levels.get(w).middle();
            boolean submerged = level >= band.top().middle() - Column.SAME_X;
            layers.add(new Layer(band.top(), bed.apply(submerged ? soil.belowWater() : soil.aboveWater())));
            if (!submerged && level > band.bottom().middle() + Column.SAME_X) {
                layers.add(new Layer(levels.get(w), bed.apply(soil.belowWater())));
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
                levels,
                layers,
                column.bands().get(column.bands().size() - 1).bottom());
    }
}
