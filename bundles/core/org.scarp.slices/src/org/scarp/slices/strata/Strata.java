package org.scarp.slices.strata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.section.Region;

/** Makes drawn polygons fit each other, and finds the faults that remain. */
public final class Strata {
    /** A vertex this close to another vertex or to an edge, in metres, is taken to lie on it. */
    public static final double TOLERANCE = 0.005;

    private Strata() {}

    /** Where a polygon of three or more distinct points crosses or touches itself. */
    public static Optional<Point> selfCrossing(List<Point> outline) {
        return Optional.ofNullable(
                        new IsValidOp(new GeometryFactory().createPolygon(ring(outline))).getValidationError())
                .map(error -> new Point(error.getCoordinate().x, error.getCoordinate().y));
    }

    /** The mean thickness of a polygon: twice its area over its perimeter. */
    public static double thickness(List<Point> outline) {
        Polygon polygon = new GeometryFactory().createPolygon(ring(outline));
        return 2 * polygon.getArea() / polygon.getLength();
    }

    /** The regions with vertices snapped to vertices and edges within the tolerance, so that no sliver is left. */
    public static List<Region> join(List<Region> regions) {
        List<SegmentString> rings = new ArrayList<>();
        List<List<Point>> outlines = new ArrayList<>();
        for (Region region : regions) {
            rings.add(new NodedSegmentString(ring(region.outline()), outlines.size()));
            outlines.add(new ArrayList<>());
        }
        SnappingNoder noder = new SnappingNoder(TOLERANCE);
        noder.computeNodes(rings);
        // The pieces of each ring come back in order, each starting where the last one ends.
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 0; i < piece.size() - 1; i++) {
                outlines.get((Integer) piece.getData())
                        .add(new Point(piece.getCoordinate(i).x, piece.getCoordinate(i).y));
            }
        }
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new Region(
                        regions.get(i).id(),
                        regions.get(i).name(),
                        regions.get(i).soil(),
                        outlines.get(i)))
                .toList();
    }

    /** The gaps and overlaps of joined regions, each reported once, at its widest place. */
    public static List<Finding> faults(List<Region> joined) {
        return FaultFinder.find(Column.sweep(joined, List.of()));
    }

    private static Coordinate[] ring(List<Point> outline) {
        return IntStream.rangeClosed(0, outline.size())
                .mapToObj(i -> outline.get(i % outline.size()))
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
