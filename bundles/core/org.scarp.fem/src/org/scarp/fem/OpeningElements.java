package org.scarp.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.Excavation;
import org.scarp.api.result.Refusal;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Mesher;
import org.scarp.fem.mesh.Sizes;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.solid.Cavity;

/** Meshes the rock around an opening. */
public final class OpeningElements {
    /** The mesh ends this many times farther out than it is fine. */
    private static final double EXTENT = 25;

    /** The least rock over the roof, as a share of the equivalent radius. */
    private static final double LEAST_COVER = 0.1;

    /** The thickness of a ring of triangles over their width. */
    private static final double THINNEST_RING = 0.55;

    private static final double THICKEST_RING = 1.2;
    private static final double FAR_GROWTH = 0.4;
    private static final int MOST_TRIANGLES = 40_000;

    private OpeningElements() {}

    /** @throws Refusal if there is no cover, the rock cannot hold its initial stress, or the mesh would be too large */
    public static Excavation excavate(Excavation.Site site, Progress progress) {
        Contour contour = site.contour();
        Point centre = contour.centre();
        double extent = EXTENT * site.reach();
        // Where a measured stress is less than the weight above, the rock ends at the level of no stress.
        double above = Math.min(Math.min(extent, site.depth().orElse(extent)), site.stress() / site.gamma());
        double top = centre.y() + above;
        if (top < contour.top() + LEAST_COVER * contour.radius()) {
            throw Refusal.invalidInput(OpeningMessages.NO_COVER, above, contour.top() - centre.y());
        }
        List<Point> box = List.of(
                new Point(centre.x() - extent, centre.y() - extent),
                new Point(centre.x() + extent, centre.y() - extent),
                new Point(centre.x() + extent, top),
                new Point(centre.x() - extent, top));
        Area hole = new Area(contour.points());
        Triangles all = Mesher.mesh(
                        new Linework(List.of(box), lines(site, above)), sizes(site, hole), MOST_TRIANGLES, progress)
                .orElseThrow(() -> Refusal.invalidInput(OpeningMessages.TOO_FINE, MOST_TRIANGLES));
        Triangles rock = all.only(IntStream.range(0, all.count())
                        .filter(t -> !hole.holds(all.mean(all.x, t), all.mean(all.y, t)))
                        .toArray())
                .split(side -> false);
        Cavity cavity = new Cavity(site, box, rock);
        cavity.overstressed().ifPresent(place -> {
            throw Refusal.invalidInput(OpeningMessages.OVERSTRESSED, place.y() - centre.y());
        });
        return new OpeningState(site, cavity.undisturbed(), extent, top);
    }

    /**
     * The wall, and around a circle rings of as many points, each turned by half a side, between which the triangles
     * are all alike. Rock with little dilation is unstable, and an uneven mesh would start shear bands of its own
     * making.
     */
    private static List<List<Point>> lines(Excavation.Site site, double cover) {
        Contour contour = site.contour();
        List<List<Point>> lines = new ArrayList<>(List.of(Area.closed(contour.points())));
        int count = contour.points().size();
        double turn = 2 * Math.PI / count;
        double sides = site.size() / (turn * contour.radius());
        if (contour.isCircle() && sides >= 1 && sides <= 2) {
            // One ring inside keeps the mesher from cutting the sides of the wall.
            lines.add(ring(contour.radius() * (1 - turn), count, turn / 2));
            double radius = contour.radius();
            for (int i = 1; radius < Math.min(site.reach(), 0.7 * cover); i++) {
                radius *= 1 + turn * Math.min(THICKEST_RING, THINNEST_RING + 0.1 * (i - 1));
                lines.add(ring(radius, count, i % 2 * turn / 2));
            }
        }
        return lines;
    }

    private static List<Point> ring(double radius, int count, double start) {
        return Area.closed(IntStream.range(0, count)
                .mapToDouble(i -> start + 2 * Math.PI * i / count)
                .mapToObj(angle -> new Point(radius * Math.cos(angle), radius * Math.sin(angle)))
                .toList());
    }

    /** Within the reach, triangles grow in proportion to the radius, and beyond it much faster. */
    private static Sizes sizes(Excavation.Site site, Area hole) {
        Point centre = site.contour().centre();
        double radius = site.contour().radius();
        List<Point> wall = Area.closed(site.contour().points());
        return (x, y) -> {
            Point point = new Point(x, y);
            double distance = IntStream.range(1, wall.size())
                    .mapToDouble(i -> point.distanceTo(wall.get(i - 1), wall.get(i)))
                    .min()
                    .orElseThrow();
            double beyond = hole.holds(x, y) ? distance : Math.max(0, point.distanceTo(centre) - site.reach());
            return Math.min(
                    site.size() * (1 + Math.min(distance, site.reach()) / radius) + FAR_GROWTH * beyond,
                    site.size() + Sizes.GROWTH * 2 * distance);
        };
    }
}
