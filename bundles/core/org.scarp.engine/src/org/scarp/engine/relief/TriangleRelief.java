package org.scarp.engine.relief;

import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.scarp.api.geometry.Point;
import org.scarp.api.geometry.Relief;
import org.scarp.api.result.Refusal;

/** Scattered points, joined into Delaunay triangles and linear on each. */
final class TriangleRelief implements Relief {
    private static final double ON_EDGE = 1e-9;

    private final STRtree triangles = new STRtree();
    private final Envelope extent = new Envelope();
    private final int size;

    /** @throws Refusal if the points cover no area */
    TriangleRelief(Map<Point, Double> levels) {
        size = levels.size();
        levels.keySet().forEach(point -> extent.expandToInclude(point.x(), point.y()));
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        // From the corner, since survey coordinates would cost the triangulation its precision.
        builder.setSites(levels.entrySet().stream()
                .map(point -> new Coordinate(
                        point.getKey().x() - extent.getMinX(), point.getKey().y() - extent.getMinY(), point.getValue()))
                .toList());
        for (Object found : builder.getSubdivision().getTriangleCoordinates(false)) {
            Coordinate[] corners = (Coordinate[]) found;
            if (Triangle.area(corners[0], corners[1], corners[2]) > ON_EDGE) {
                Envelope box = new Envelope(corners[0], corners[1]);
                box.expandToInclude(corners[2]);
                triangles.insert(box, corners);
            }
        }
        if (triangles.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_AREA);
        }
        triangles.build();
    }

    @Override
    public double level(double x, double y) {
        Coordinate place = new Coordinate(x - extent.getMinX(), y - extent.getMinY());
        for (Object found : triangles.query(new Envelope(place))) {
            Coordinate[] corners = (Coordinate[]) found;
            double area = Triangle.signedArea(corners[0], corners[1], corners[2]);
            double first = Triangle.signedArea(place, corners[1], corners[2]) / area;
            double second = Triangle.signedArea(corners[0], place, corners[2]) / area;
            if (first >= -ON_EDGE && second >= -ON_EDGE && first + second <= 1 + ON_EDGE) {
                return first * corners[0].z + second * corners[1].z + (1 - first - second) * corners[2].z;
            }
        }
        return Double.NaN;
    }

    @Override
    public Point lowCorner() {
        return new Point(extent.getMinX(), extent.getMinY());
    }

    @Override
    public Point highCorner() {
        return new Point(extent.getMaxX(), extent.getMaxY());
    }

    @Override
    public int size() {
        return size;
    }
}
