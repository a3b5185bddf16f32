package org.scarp.mechanics.rockcut.schemes;

import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;

/** A plane face from the toe, at the origin, up to level ground. x runs into the hill. */
public record Face(double height, double alpha, double crest) {

    public Face(double height, double alpha) {
        this(height, alpha, height * Degrees.cot(alpha));
    }

    /** The level of the ground behind the toe. */
    double level(double x) {
        return x >= crest ? height : x * height / crest;
    }

    /** The area between the ground and the level of the toe, from the toe to x. */
    double area(double x) {
        return x >= crest ? height * (x - crest / 2) : x * level(x) / 2;
    }

    /** The area between the ground and a straight base. */
    double areaOver(Point from, Point to) {
        return area(to.x()) - area(from.x()) - (from.y() + to.y()) / 2 * (to.x() - from.x());
    }

    Point over(Point point) {
        return new Point(point.x(), level(point.x()));
    }
}
