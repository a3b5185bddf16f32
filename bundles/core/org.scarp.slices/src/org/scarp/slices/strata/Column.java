package org.scarp.slices.strata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Region;

/**
 * A vertical strip with no vertex inside it, so that every stratum in it is a trapezoid. Bands run from the top down.
 */
public record Column(double left, double right, List<Band> bands) {
    /** Abscissae closer than this, in metres, are one. */
    public static final double SAME_X = 1e-7;

    private static final int MOST_EDGES = 4_000_000;

    /** The part of a region inside a column. */
    public record Band(Region region, Edge top, Edge bottom) {}

    /**
     * Cuts the regions at every vertex, and at the extra abscissae that fall inside them.
     *
     * @throws Refusal if the columns would not fit in memory
     */
    public static List<Column> sweep(List<Region> regions, List<Double> extraCuts) {
        double[] xs = cuts(regions, extraCuts);
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c + 1 < xs.length; c++) {
            columns.add(new Column(xs[c], xs[c + 1], new ArrayList<>()));
        }
        long edgeCount = 0;
        for (Region region : regions) {
            Map<Integer, List<Edge>> edges = new HashMap<>();
            List<Point> ring = region.outline();
            for (int i = 0; i < ring.size(); i++) {
                Point from = ring.get(i);
                Point to = ring.get((i + 1) % ring.size());
                int first = indexOf(xs, Math.min(from.x(), to.x()));
                int last = indexOf(xs, Math.max(from.x(), to.x()));
                edgeCount += last - first;
                if (edgeCount > MOST_EDGES) {
                    throw Refusal.invalidInput(Messages.TOO_DETAILED);
                }
                for (int c = first; c < last; c++) {
                    edges.computeIfAbsent(c, key -> new ArrayList<>())
                            .add(new Edge(level(from, to, xs[c]), level(from, to, xs[c + 1])));
                }
            }
            edges.forEach((c, crossing) -> columns.get(c).addBands(region, crossing));
        }
        columns.forEach(column ->
                column.bands.sort(Comparator.comparingDouble(band -> -band.top().middle())));
        return columns;
    }

    /** The index of the cut that stands for an abscissa. */
    private static int indexOf(double[] cuts, double x) {
        int found = Arrays.binarySearch(cuts, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    private static double[] cuts(List<Region> regions, List<Double> extraCuts) {
        double[] own = regions.stream()
                .flatMap(region -> region.outline().stream())
                .mapToDouble(point -> point.x() + 0.0)
                .sorted()
                .toArray();
        if (own.length == 0) {
            return own;
        }
        double[] all = DoubleStream.concat(
                        Arrays.stream(own),
                        extraCuts.stream().mapToDouble(x -> x + 0.0).filter(x -> x > own[0] && x < own[own.length - 1]))
                .sorted()
                .toArray();
        int kept = 1;
        for (double x : all) {
            if (x - all[kept - 1] > SAME_X) {
                all[kept++] = x;
            }
        }
        return Arrays.copyOf(all, kept);
    }

    private static double level(Point from, Point to, double x) {
        return from.y() + (to.y() - from.y()) * Math.min(1, Math.max(0, (x - from.x()) / (to.x() - from.x())));
    }

    /** A vertical line enters and leaves a polygon in turn. */
    private void addBands(Region region, List<Edge> edges) {
        edges.sort(Comparator.comparingDouble(edge -> -edge.middle()));
        for (int i = 0; i + 1 < edges.size(); i += 2) {
            if (edges.get(i).middle() - edges.get(i + 1).middle() > SAME_X) {
                bands.add(new Band(region, edges.get(i), edges.get(i + 1)));
            }
        }
    }
}
