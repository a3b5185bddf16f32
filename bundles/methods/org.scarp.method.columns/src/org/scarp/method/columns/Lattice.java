package org.scarp.method.columns;

import org.scarp.api.geometry.Point;

/**
 * Square or oblong cells in the plan, in rows along the direction of sliding.
 *
 * @param corner where the first cell starts
 * @param cos of the direction of sliding
 * @param count the cells along, and across
 */
record Lattice(Point corner, double cos, double sin, double length, double width, int count) {
    double along() {
        return length / count;
    }

    double across() {
        return width / count;
    }

    /** The x of the point that is so many cells along and across. */
    double x(double i, double j) {
        return corner.x() + i * along() * cos - j * across() * sin;
    }

    double y(double i, double j) {
        return corner.y() + i * along() * sin + j * across() * cos;
    }
}
