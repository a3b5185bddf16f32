package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Region;

/** What a vertical meets in a section: the ground, and the weight above a point. */
public final class Verticals {
    private final List<Region> regions;

    /** The part of a vertical inside one region. */
    public record Span(Region region, double bottom, double top) {}

    public Verticals(List<Region> regions) {
        this.regions = regions;
    }

    /** On a vertical edge, those just to its right. */
    public List<Span> at(double x) {
        List<Span> spans = new ArrayList<>();
        for (Region region : regions) {
            List<Point> ring = region.outline();
            List<Double> levels = new ArrayList<>();
            Point from = ring.get(ring.size() - 1);
            for (Point to : ring) {
                if (from.x() <= x != to.x() <= x) {
                    levels.add(from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
                }
                from = to;
            }
            Collections.sort(levels);
            for (int i = 1; i < levels.size(); i += 2) {
                spans.add(new Span(region, levels.get(i - 1), levels.get(i)));
            }
        }
        return spans;
    }

    /** Minus infinity where there is no soil. */
    public double ground(double x) {
        return at(x).stream().mapToDouble(Span::top).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** On a vertical face, its top. */
    public double highestGround(double x) {
        return Math.max(ground(x), ground(x - 1e-7));
    }

    /** The x of every corner, in order. */
    public double[] corners() {
        return regions.stream()
                .flatMap(region -> region.outline().stream())
                .mapToDouble(Point::x)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The two ends of each straight stretch over which the ground rises or falls. Small bumps are passed over. */
    public List<List<Point>> faces() {
        List<Point> ground = Contours.simplified(
                Arrays.stream(corners())
                        .boxed()
                        .flatMap(x -> DoubleStream.of(ground(x - 1e-7), ground(x))
                                .filter(Double::isFinite)
                                .mapToObj(y -> new Point(x, y)))
                        .toList(),
                relief() / 20);
        return IntStream.range(1, ground.size())
                .filter(i -> Math.abs(ground.get(i).y() - ground.get(i - 1).y()) > relief() / 10)
                .mapToObj(i -> List.of(ground.get(i - 1), ground.get(i)))
                .toList();
    }

    /** The height of the highest ground above the lowest. */
    public double relief() {
        DoubleSummaryStatistics levels = Arrays.stream(corners())
                .flatMap(x -> DoubleStream.of(ground(x), ground(x - 1e-7)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return levels.getMax() - levels.getMin();
    }
}
