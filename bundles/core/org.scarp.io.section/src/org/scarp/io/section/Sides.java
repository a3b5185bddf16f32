package org.scarp.io.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.scarp.api.geometry.Point;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;

/** The sides of some lines, indexed by place, each with the name of its layer. */
final class Sides {
    private final STRtree tree = new STRtree();
    private final Envelope box = new Envelope();

    /** One straight piece of the line with an index. */
    record Side(String layer, int line, LineSegment segment) {}

    static Sides of(List<Trace> traces) {
        Sides sides = new Sides();
        int count = 0;
        for (Trace trace : traces) {
            for (List<Point> line : trace.lines()) {
                Coordinate[] corners = Polygons.coordinates(line);
                for (int i = 1; i < corners.length; i++) {
                    sides.add(new Side(trace.layer(), count, new LineSegment(corners[i - 1], corners[i])));
                }
                count++;
            }
        }
        return sides;
    }

    /** The sides of a ring, in its own direction. */
    static List<LineSegment> along(LineString ring) {
        return IntStream.range(1, ring.getNumPoints())
                .mapToObj(i -> new LineSegment(ring.getCoordinateN(i - 1), ring.getCoordinateN(i)))
                .toList();
    }

    /** The sides of a polygon and its holes, in the normal form in which two faces have the same one. */
    static List<LineSegment> around(Polygon polygon) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .flatMap(ring -> along(ring).stream())
                .map(side -> side.p0.compareTo(side.p1) <= 0 ? side : new LineSegment(side.p1, side.p0))
                .toList();
    }

    static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    /** Only before the first query. */
    void add(Side side) {
        Envelope own = new Envelope(side.segment.p0, side.segment.p1);
        tree.insert(own, side);
        box.expandToInclude(own);
    }

    Envelope box() {
        return box;
    }

    /** The nearest first. */
    List<Side> near(Coordinate place, double distance) {
        Envelope reach = new Envelope(place);
        reach.expandBy(distance);
        return within(reach)
                .filter(side -> side.segment.distance(place) <= distance)
                .sorted(Comparator.comparingDouble(side -> side.segment.distance(place)))
                .toList();
    }

    /** The highest level of the lines within a distance of an x, which is taken at their nearer end if beyond them. */
    double topAt(double place, double distance) {
        double x = Math.min(box.getMaxX(), Math.max(box.getMinX(), place));
        return within(new Envelope(x - distance, x + distance, box.getMinY(), box.getMaxY()))
                .map(Side::segment)
                .flatMapToDouble(side -> side.p0.x == side.p1.x
                        ? DoubleStream.of(side.p0.y, side.p1.y)
                        : DoubleStream.of(x - distance, x + distance)
                                .map(at -> Math.min(1, Math.max(0, (at - side.p0.x) / (side.p1.x - side.p0.x))))
                                .map(share -> side.pointAlong(share).y))
                .max()
                .orElse(box.getMaxY());
    }

    private Stream<Side> within(Envelope reach) {
        List<?> found = tree.query(reach);
        return found.stream().map(Side.class::cast);
    }
}
