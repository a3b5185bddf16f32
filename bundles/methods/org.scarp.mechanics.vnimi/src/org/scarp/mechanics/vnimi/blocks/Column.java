package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.mechanics.slope.Degrees;

/** A vertical strip in which every boundary is straight. Its bands run from the bottom up. */
record Column(double left, double right, List<Band> bands) {
    /** Cuts a section at every vertex, and wherever a water line crosses a boundary. */
    static List<Column> of(SectionSnapshot section, Frame frame) {
        TreeSet<Double> cuts = new TreeSet<>();
        section.regions().forEach(region -> region.outline().forEach(point -> cuts.add(frame.in(point.x()) + 0.0)));
        double first = cuts.first();
        double last = cuts.last();
        section.water().stream()
                .flatMap(water -> water.line().points().stream())
                .map(point -> frame.in(point.x()) + 0.0)
                .filter(x -> x > first && x < last)
                .forEach(cuts::add);
        List<Column> coarse = between(cuts, section, frame);
        boolean crossed = false;
        for (Column column : coarse) {
            double width = column.right - column.left;
            for (Band band : column.bands) {
                for (Edge edge : band.water().isPresent() ? List.of(band.bottom(), band.top()) : List.<Edge>of()) {
                    double offset = (edge.start() - band.waterLevel().start())
                            / (band.waterLevel().slope() - edge.slope());
                    crossed |= offset > 1e-9 * width && offset < (1 - 1e-9) * width && cuts.add(column.left + offset);
                }
            }
        }
        return crossed ? between(cuts, section, frame) : coarse;
    }

    Edge ground() {
        return bands.get(bands.size() - 1).top();
    }

    /** The weight of the soil over a point, for a square metre. */
    double overburden(double offset, double y) {
        double sum = 0;
        for (Band band : bands) {
            sum += band.state().gamma()
                    * Math.max(
                            0, band.top().at(offset) - Math.max(y, band.bottom().at(offset)));
        }
        return sum;
    }

    private static List<Column> between(SortedSet<Double> cuts, SectionSnapshot section, Frame frame) {
        double[] xs = cuts.stream().mapToDouble(x -> x).toArray();
        List<Column> columns = IntStream.range(1, xs.length)
                .mapToObj(i -> new Column(xs[i - 1], xs[i], new ArrayList<>()))
                .toList();
        for (Region region : section.regions()) {
            Optional<Groundwater> water = section.waterOf(region);
            edges(region, xs, frame).forEach((index, edges) -> {
                Column column = columns.get(index);
                edges.sort(Comparator.comparingDouble(edge -> edge.at(column.middle())));
                for (int i = 1; i < edges.size(); i += 2) {
                    column.add(region, edges.get(i - 1), edges.get(i), water, frame);
                }
            });
        }
        columns.forEach(column -> column.bands.sort(Comparator.comparingDouble(
                band -> band.bottom().at(column.middle()) + band.top().at(column.middle()))));
        return columns.stream().filter(column -> !column.bands.isEmpty()).toList();
    }

    private static Map<Integer, List<Edge>> edges(Region region, double[] xs, Frame frame) {
        Map<Integer, List<Edge>> edges = new HashMap<>();
        List<Point> outline = region.outline();
        for (int i = 0; i < outline.size(); i++) {
            Point from = frame.in(outline.get(i));
            Point to = frame.in(outline.get((i + 1) % outline.size()));
            double slope = (to.y() - from.y()) / (to.x() - from.x());
            int end = Arrays.binarySearch(xs, Math.max(from.x(), to.x()) + 0.0);
            for (int column = Arrays.binarySearch(xs, Math.min(from.x(), to.x()) + 0.0); column < end; column++) {
                edges.computeIfAbsent(column, first -> new ArrayList<>())
                        .add(new Edge(from.y() + slope * (xs[column] - from.x()), slope));
            }
        }
        return edges;
    }

    private double middle() {
        return (right - left) / 2;
    }

    private void add(Region region, Edge bottom, Edge top, Optional<Groundwater> water, Frame frame) {
        Edge level = water.map(line -> new Edge(
                        frame.level(line, left), (frame.level(line, right) - frame.level(line, left)) / (right - left)))
                .orElse(bottom);
        boolean wet = level.at(middle()) > bottom.at(middle());
        boolean dry = level.at(middle()) < top.at(middle());
        if (wet) {
            bands.add(band(region, region.soil().belowWater(), List.of(bottom, dry ? level : top, top), water, level));
        }
        if (dry) {
            bands.add(band(region, region.soil().aboveWater(), List.of(wet ? level : bottom, top, top), water, level));
        }
    }

    private static Band band(
            Region region, Soil.State state, List<Edge> edges, Optional<Groundwater> water, Edge level) {
        double tanPhi =
                Degrees.tan(Band.general(region.soil(), state.strength()).phi());
        return new Band(region, state, tanPhi, edges.get(0), edges.get(1), edges.get(2), water, level);
    }
}
