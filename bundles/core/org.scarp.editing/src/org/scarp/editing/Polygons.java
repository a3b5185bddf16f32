package org.scarp.editing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.scarp.api.geometry.Point;

/** Makes polygons from lines, and polygons without holes from those with some. */
public final class Polygons {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Polygons() {}

    /** The sides of some lines, each once, divided where they cross. What is within a tolerance is joined. */
    public static Set<LineSegment> node(List<List<Point>> lines, double tolerance) {
        SnappingNoder noder = new SnappingNoder(tolerance);
        noder.computeNodes(lines.stream()
                .filter(line -> line.size() > 1)
                .map(line -> new NodedSegmentString(coordinates(line), null))
                .toList());
        Set<LineSegment> segments = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 1; i < piece.size(); i++) {
                LineSegment segment = new LineSegment(piece.getCoordinate(i - 1), piece.getCoordinate(i));
                segment.normalize();
                if (segment.getLength() > 0) {
                    segments.add(segment);
                }
            }
        }
        return segments;
    }

    /** The faces that such sides enclose. */
    public static List<Polygon> enclosedBy(Set<LineSegment> segments) {
        Polygonizer polygonizer = new Polygonizer();
        segments.forEach(segment -> polygonizer.add((Geometry) segment.toGeometry(FACTORY)));
        return parts(polygonizer.getGeometry()).toList();
    }

    /**
     * In the normal form, with clockwise shells, since the vertex at which JTS starts a ring differs from run to run.
     */
    public static Stream<Polygon> parts(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(part -> (Polygon) part.norm());
    }

    /** The model has no holes, so a polygon is cut in two on a vertical through each. */
    public static Stream<Polygon> withoutHoles(Geometry geometry) {
        return parts(geometry).flatMap(polygon -> {
            if (polygon.getNumInteriorRing() == 0) {
                return Stream.of(polygon);
            }
            // The middle hole, so that many holes do not nest the calls deeply.
            LineString ring = polygon.getInteriorRingN((polygon.getNumInteriorRing() - 1) / 2);
            Envelope hole = ring.getEnvelopeInternal();
            double middle = hole.centre().x;
            double x = Stream.of(ring.getCoordinates())
                    .map(corner -> corner.x)
                    .filter(corner -> Math.abs(corner - middle) < hole.getWidth() / 4)
                    .findFirst()
                    .orElse(middle);
            Envelope all = polygon.getEnvelopeInternal();
            return Stream.of(all.getMinX() - 1, all.getMaxX() + 1)
                    .map(side -> FACTORY.toGeometry(new Envelope(side, x, all.getMinY() - 1, all.getMaxY() + 1)))
                    .flatMap(half -> withoutHoles(OverlayNGRobust.overlay(polygon, half, OverlayNG.INTERSECTION)));
        });
    }

    public static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
