package org.scarp.fem.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.scarp.api.geometry.Point;

/** The parts of a mesh in which a field is above a level. */
public final class Zones {
    private Zones() {}

    /** Each zone runs anticlockwise, and is followed by its holes, which run clockwise. */
    public static List<List<Point>> above(Triangles mesh, double[] nodal, double level) {
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> pieces = new ArrayList<>();
        for (int t = 0; t < mesh.count(); t++) {
            List<Point> piece = new ArrayList<>();
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                if (nodal[mesh.corner[side]] > level) {
                    piece.add(mesh.node(mesh.corner[side]));
                }
                if (nodal[mesh.corner[side]] > level != nodal[mesh.end(side)] > level) {
                    // From the same one of the two twins, so that neighbours share the very same point.
                    int own = Math.max(side, mesh.twin[side]);
                    double from = nodal[mesh.corner[own]];
                    double share = (level - from) / (nodal[mesh.end(own)] - from);
                    piece.add(mesh.along(own, Math.max(0.001, Math.min(0.999, share))));
                }
            }
            if (!piece.isEmpty()) {
                pieces.add(factory.createPolygon(Linework.coordinates(Area.closed(piece))));
            }
        }
        List<List<Point>> rings = new ArrayList<>();
        Geometry union = pieces.isEmpty() ? factory.createMultiPolygon() : OverlayNGRobust.union(pieces, factory);
        for (int i = 0; i < union.getNumGeometries(); i++) {
            Polygon zone = (Polygon) union.getGeometryN(i);
            rings.add(points(zone.getExteriorRing(), true));
            IntStream.range(0, zone.getNumInteriorRing())
                    .forEach(hole -> rings.add(points(zone.getInteriorRingN(hole), false)));
        }
        return rings;
    }

    private static List<Point> points(LinearRing ring, boolean anticlockwise) {
        Coordinate[] closed =
                (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
        return Stream.of(closed).skip(1).map(at -> new Point(at.x, at.y)).toList();
    }
}
