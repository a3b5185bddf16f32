package org.scarp.mechanics.vnimi.blocks;

import java.util.Comparator;
import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;

/**
 * The coordinates in which a mass slides towards −x, as the rules draw it.
 *
 * @param sign −1 to mirror a section whose slope faces right
 */
public record Frame(int sign, Point origin) {
    public static final Frame PLAIN = new Frame(1, new Point(0, 0));

    public Point in(Point drawn) {
        return new Point(sign * (drawn.x() - origin.x()), drawn.y() - origin.y());
    }

    public Point out(Point own) {
        return new Point(origin.x() + sign * own.x(), own.y() + origin.y());
    }

    public double in(double drawnX) {
        return sign * (drawnX - origin.x());
    }

    /** A line with increasing x, which it keeps. */
    List<Point> in(Curve line) {
        return line.points().stream()
                .map(this::in)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    double level(Groundwater water, double x) {
        return water.level(origin.x() + sign * x) - origin.y();
    }
}
