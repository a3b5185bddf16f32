package org.scarp.io.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;

/** Joins the pieces of water and slip lines, which run one way in x. */
final class Chains {
    /** A line is a circle if its vertices and chords keep this close to one, in metres. */
    private static final double ROUND = 0.005;

    private static final int LEAST_ON_CIRCLE = 7;

    /** The lower part of a circle. */
    record Circle(Point centre, double radius) {}

    private Chains() {}

    /** The lines of a layer from left to right, the longest first. Those that cannot be such lines are told. */
    static List<List<Point>> of(String layer, List<List<Point>> pieces, double tolerance, Consumer<Finding> notes) {
        Map<Boolean, List<List<Point>>> parted = pieces.stream()
                .map(Chains::rightwards)
                .distinct()
                .collect(Collectors.partitioningBy(Curve::isFunction));
        List<List<Point>> others = parted.getOrDefault(false, List.of());
        if (!others.isEmpty()) {
            Point first = others.get(0).get(0);
            notes.accept(Finding.warning(Messages.NOT_ONE_WAY, layer, others.size(), first)
                    .at(first));
        }
        List<List<Point>> chains = new ArrayList<>();
        List<List<Point>> growing = new ArrayList<>();
        for (List<Point> piece : parted.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparingDouble(line -> line.get(0).x()))
                .toList()) {
            Point start = piece.get(0);
            growing.removeIf(chain -> last(chain).x() < start.x() - tolerance);
            List<Point> chain = growing.stream()
                    .filter(before -> last(before).distanceTo(start) <= tolerance)
                    .findFirst()
                    .orElseGet(() -> {
                        List<Point> fresh = new ArrayList<>(List.of(start));
                        chains.add(fresh);
                        growing.add(fresh);
                        return fresh;
                    });
            piece.stream().skip(1).filter(point -> point.x() > last(chain).x()).forEach(chain::add);
            SectionImport.limitLines(growing.size());
        }
        chains.sort(Comparator.comparingDouble(Chains::width).reversed());
        return chains;
    }

    /** The circle that a line follows, as an arc or a bulge does once it is cut into chords. */
    static Optional<Circle> circle(List<Point> line) {
        if (line.size() < LEAST_ON_CIRCLE) {
            return Optional.empty();
        }
        int last = Trace.isClosed(line) ? 2 * line.size() / 3 : line.size() - 1;
        Coordinate[] three = Polygons.coordinates(List.of(line.get(0), line.get(last / 2), line.get(last)));
        if (new LineSegment(three[0], three[2]).distancePerpendicular(three[1]) < 10 * ROUND) {
            return Optional.empty();
        }
        Point centre = Sides.point(Triangle.circumcentre(three[0], three[1], three[2]));
        double radius = centre.distanceTo(line.get(0));
        boolean follows = IntStream.range(1, line.size())
                .allMatch(i -> Math.abs(centre.distanceTo(line.get(i)) - radius) < ROUND
                        && radius - centre.distanceTo(line.get(i - 1), line.get(i)) < ROUND);
        return follows && line.stream().anyMatch(point -> point.y() < centre.y())
                ? Optional.of(new Circle(centre, radius))
                : Optional.empty();
    }

    static double width(List<Point> line) {
        return last(line).x() - line.get(0).x();
    }

    static Point last(List<Point> line) {
        return line.get(line.size() - 1);
    }

    static List<Point> rightwards(List<Point> line) {
        List<Point> points = new ArrayList<>(line);
        if (width(points) < 0) {
            Collections.reverse(points);
        }
        return points;
    }
}
