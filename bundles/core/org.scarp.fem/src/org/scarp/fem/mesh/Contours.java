package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.scarp.api.geometry.Point;

/** Lines on a mesh, joined into polylines. */
public final class Contours {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Contours() {}

    /** Where a nodal field passes a level, inside the triangles that are taken. */
    public static List<List<Point>> at(Triangles mesh, double[] nodal, double level, IntPredicate taken) {
        List<List<Point>> pieces = new ArrayList<>();
        for (int t = 0; t < mesh.count(); t++) {
            List<Point> ends = new ArrayList<>();
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                // Both neighbours must get the very same point.
                int from = Math.min(mesh.corner[side], mesh.end(side));
                int to = Math.max(mesh.corner[side], mesh.end(side));
                if (nodal[from] >= level != nodal[to] >= level) {
                    double share = (level - nodal[from]) / (nodal[to] - nodal[from]);
                    ends.add(new Point(
                            mesh.x[from] + share * (mesh.x[to] - mesh.x[from]),
                            mesh.y[from] + share * (mesh.y[to] - mesh.y[from])));
                }
            }
            if (ends.size() == 2 && taken.test(t)) {
                pieces.add(ends);
            }
        }
        return joined(pieces);
    }

    /** The lines made of some sides. Of a side and its twin, give one. */
    public static List<List<Point>> of(Triangles mesh, IntStream sides) {
        return joined(sides.mapToObj(side -> List.of(mesh.node(mesh.corner[side]), mesh.node(mesh.end(side))))
                .toList());
    }

    private static List<List<Point>> joined(List<List<Point>> pieces) {
        LineMerger merger = new LineMerger();
        for (List<Point> piece : pieces) {
            Geometry line = GEOMETRY.createLineString(Linework.coordinates(piece));
            merger.add(line);
        }
        List<List<Point>> lines = new ArrayList<>();
        for (Object line : merger.getMergedLineStrings()) {
            lines.add(points(((LineString) line).getCoordinates()));
        }
        return lines;
    }

    /** The line without the points that lie within a distance of the rest. */
    public static List<Point> simplified(List<Point> line, double distance) {
        return points(org.locationtech.jts.simplify.DouglasPeuckerSimplifier.simplify(
                        GEOMETRY.createLineString(Linework.coordinates(line)), distance)
                .getCoordinates());
    }

    private static List<Point> points(Coordinate[] line) {
        return Stream.of(line).map(point -> new Point(point.x, point.y)).toList();
    }
}
