package org.scarp.mechanics.vnimi.schemes;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** A way in which a wall may fail, with the family of surfaces to try. */
public interface Scheme {
    /** The worst surface, built and solved with the strengths divided by a factor. */
    Trial worst(Site site, double factor);

    /** Negative if the wall fails, and infinite if this scheme cannot form. */
    default double reserve(Site site, double factor) {
        return worst(site, factor).reserve();
    }

    /** Whether it searches every shape, and so needs no cross-check. */
    default boolean isFree() {
        return false;
    }

    default Site site(Wall wall) {
        return wall.site();
    }

    /** The weak surface that a prism of this scheme follows. */
    default Optional<Weakness> weakness(Wall wall, Prism prism) {
        return Optional.empty();
    }

    /** Adds the steps of its construction. */
    default void explain(Wall wall, double factor, Working working) {}

    /** A weak line with increasing x, and its strength before any reduction. */
    record Weakness(List<Point> line, ShearStrength strength) {
        /** The part of a plane that lies right of an x, between two levels, and within a wall's reach. */
        static Weakness plane(Wall wall, Point through, double dip, double left, ShearStrength strength) {
            double slope = Degrees.tan(dip);
            double right = Math.max(wall.crest().x(), through.x()) + 4 * wall.height();
            double floor = Math.min(0, through.y()) - wall.height();
            double atTop = through.x() + (wall.height() - through.y()) / slope;
            double atFloor = through.x() + (floor - through.y()) / slope;
            double atToe = through.x() - through.y() / slope;
            double from = slope > 0 ? Math.max(left, atFloor) : slope < 0 ? Math.max(left, atToe) : left;
            double to = slope == 0 ? right : Math.min(right, slope > 0 ? atTop : atFloor);
            return new Weakness(
                    DoubleStream.of(from, to)
                            .mapToObj(x -> new Point(x, through.y() + slope * (x - through.x())))
                            .toList(),
                    strength);
        }
    }
}
