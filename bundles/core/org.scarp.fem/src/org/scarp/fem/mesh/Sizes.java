package org.scarp.fem.mesh;

import java.util.Arrays;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.SizedZone;

/** The side that triangles should have at each place. */
@FunctionalInterface
public interface Sizes {
    /** How fast sizes grow with the distance from a small one. */
    double GROWTH = 0.3;

    double at(double x, double y);

    /** A size everywhere, less inside the zones. */
    static Sizes of(double size, List<SizedZone> zones) {
        Sizes sizes = (x, y) -> size;
        for (SizedZone zone : zones) {
            Area area = new Area(zone.outline());
            sizes = sizes.atMost((x, y) -> area.holds(x, y) ? zone.size() : size)
                    .around(Area.closed(zone.outline()), zone.size());
        }
        return sizes;
    }

    /** These sizes, brought down to one along a line or at a single point. */
    default Sizes around(List<Point> line, double size) {
        return atMost((x, y) -> {
            Point point = new Point(x, y);
            double distance = Double.POSITIVE_INFINITY;
            for (int i = Math.min(1, line.size() - 1); i < line.size(); i++) {
                distance = Math.min(distance, point.distanceTo(line.get(Math.max(0, i - 1)), line.get(i)));
            }
            return size + GROWTH * distance;
        });
    }

    default Sizes atMost(Sizes other) {
        return (x, y) -> Math.min(at(x, y), other.at(x, y));
    }

    /**
     * Sizes that share out about as many triangles again as a mesh has, in proportion to a weight for each of them.
     * None is divided into more than nine.
     */
    default Sizes refined(Triangles mesh, double[] weight) {
        double mean = Arrays.stream(weight).average().orElse(0);
        double[] sizes = new double[mesh.count()];
        Arrays.setAll(sizes, t -> {
            double pieces = Math.min(9, 1.8 * weight[t] / mean);
            double before = at(mesh.mean(mesh.x, t), mesh.mean(mesh.y, t));
            return pieces > 1 ? Math.min(before, mesh.size(t) / Math.sqrt(pieces)) : before;
        });
        Locator locator = new Locator(mesh);
        return (x, y) -> {
            int t = locator.find(x, y);
            return t < 0 ? at(x, y) : sizes[t];
        };
    }
}
