package org.scarp.fem.mesh;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.scarp.api.geometry.Point;

/** The polygons that a mesh fills and the lines that it follows, as segments that meet only at their ends. */
public final class Linework {
    /** Points this close, in metres, are one, as they are when strata are joined. */
    public static final double TOLERANCE = 0.005;

    final List<LineSegment> segments;
    private final List<Area> areas;

    /** Polygons may overlap. Whatever of a line lies outside them is dropped. */
    public Linework(List<List<Point>> polygons, List<List<Point>> lines) {
        areas = polygons.stream().map(Area::new).toList();
        List<SegmentString> strings = Stream.concat(polygons.stream().map(Area::closed), lines.stream())
                .<SegmentString>map(points -> new NodedSegmentString(coordinates(points), null))
                .toList();
        SnappingNoder noder = new SnappingNoder(TOLERANCE);
        noder.computeNodes(strings);
        Set<LineSegment> distinct = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 1; i < piece.size(); i++) {
                LineSegment segment = new LineSegment(piece.getCoordinate(i - 1), piece.getCoordinate(i));
                segment.normalize();
                if (segment.getLength() > 0
                        && (holds(segment, TOLERANCE) || holds(segment, -TOLERANCE) || holds(segment, 0))) {
                    distinct.add(segment);
                }
            }
        }
        segments = List.copyOf(distinct);
    }

    public double area() {
        return areas.stream().mapToDouble(Area::size).sum();
    }

    boolean holds(double x, double y) {
        return Area.indexOf(areas, x, y) >= 0;
    }

    private boolean holds(LineSegment segment, double offset) {
        Coordinate beside = segment.pointAlongOffset(0.5, offset);
        return holds(beside.x, beside.y);
    }

    static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
