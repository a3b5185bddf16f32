package org.scarp.io.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;

/**
 * Lines joined within a tolerance.
 *
 * @param lines as they are after that
 * @param loose the sides that bound no face
 * @param ends the points at which a line ends without meeting another
 */
record Network(List<Trace> lines, List<Polygon> faces, List<LineSegment> loose, List<Coordinate> ends) {
    private static final int MOST_FACES = 2000;
    private static final int MOST_CROSSINGS = 100_000;
    private static final int MOST_NEAR_PAIRS = 5_000_000;

    /** @throws Refusal if the lines are a mesh or a hatching rather than a section */
    static Network of(List<Trace> traces, double tolerance) {
        refuseTangle(distinct(traces), tolerance);
        List<Trace> joined = Joints.close(traces, tolerance);
        Set<LineSegment> segments = Polygons.node(distinct(joined), Joints.fine(tolerance));
        List<Polygon> faces = Polygons.enclosedBy(segments);
        if (faces.size() > MOST_FACES) {
            throw Refusal.invalidInput(Messages.TOO_TANGLED, MOST_FACES);
        }
        Map<Coordinate, Integer> degrees = new LinkedHashMap<>();
        segments.forEach(side -> Stream.of(side.p0, side.p1).forEach(end -> degrees.merge(end, 1, Integer::sum)));
        faces.forEach(face -> Sides.around(face).forEach(segments::remove));
        degrees.values().removeIf(degree -> degree > 1);
        return new Network(joined, faces, List.copyOf(segments), List.copyOf(degrees.keySet()));
    }

    static Envelope box(List<Polygon> faces) {
        Envelope box = new Envelope();
        faces.forEach(face -> box.expandToInclude(face.getEnvelopeInternal()));
        return box;
    }

    private static List<List<Point>> distinct(List<Trace> traces) {
        return traces.stream()
                .flatMap(trace -> trace.lines().stream())
                .distinct()
                .toList();
    }

    /** Counts crossings up to the limit before any is worked out. */
    private static void refuseTangle(List<List<Point>> lines, double tolerance) {
        new MCIndexNoder(new Counter(), tolerance)
                .computeNodes(lines.stream()
                        .map(line -> new NodedSegmentString(Polygons.coordinates(line), null))
                        .toList());
    }

    @NonNullByDefault({})
    private static final class Counter implements SegmentIntersector {
        private final LineIntersector test = new RobustLineIntersector();
        private int pairs;
        private int crossings;

        @Override
        public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
            test.computeIntersection(
                    one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
            crossings += test.isProper() ? 1 : 0;
            if (++pairs > MOST_NEAR_PAIRS || crossings > MOST_CROSSINGS) {
                throw Refusal.invalidInput(Messages.TOO_TANGLED, MOST_FACES);
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
