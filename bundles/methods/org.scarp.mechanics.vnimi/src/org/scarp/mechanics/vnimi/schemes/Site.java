package org.scarp.mechanics.vnimi.schemes;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.vnimi.blocks.Massif;

/** A wall with its massif, which is built once for all trial surfaces. */
public record Site(Wall wall, Massif massif) {
    static final Point TOE = new Point(0, 0);

    /** The foot of a crack under the ground at x. */
    public Point under(double x, double depth) {
        return new Point(x, massif.ground().level(x) - depth);
    }

    /** The greatest x that a slip surface may reach. */
    double end() {
        List<Point> ground = massif.ground().points();
        return ground.get(ground.size() - 1).x() - 0.01 * wall.height();
    }
}
