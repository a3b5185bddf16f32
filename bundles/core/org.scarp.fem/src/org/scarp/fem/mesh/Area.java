package org.scarp.fem.mesh;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Region;

/** A polygon that tells quickly what it holds. */
public final class Area {
    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;

    public Area(List<Point> outline) {
        polygon = new GeometryFactory().createPolygon(Linework.coordinates(closed(outline)));
        locator = new IndexedPointInAreaLocator(polygon);
    }

    public static List<Point> closed(List<Point> outline) {
        return Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList();
    }

    public boolean holds(double x, double y) {
        return polygon.getEnvelopeInternal().contains(x, y)
                && locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    public double size() {
        return polygon.getArea();
    }

    /** The index of the region in which each triangle lies, or −1. */
    public static int[] regionsOf(Triangles mesh, List<Region> regions) {
        List<Area> areas =
                regions.stream().map(region -> new Area(region.outline())).toList();
        return IntStream.range(0, mesh.count())
                .map(t -> indexOf(areas, mesh.mean(mesh.x, t), mesh.mean(mesh.y, t)))
                .toArray();
    }

    static int indexOf(List<Area> areas, double x, double y) {
        for (int i = 0; i < areas.size(); i++) {
            if (areas.get(i).holds(x, y)) {
                return i;
            }
        }
        return -1;
    }
}
