package org.scarp.mechanics.vnimi.blocks;

/** A force per metre run, with x into the mass and y up. */
public record Force(double x, double y) {
    static final Force ZERO = new Force(0, 0);

    Force plus(Force other) {
        return new Force(x + other.x, y + other.y);
    }

    Force minus(Force other) {
        return new Force(x - other.x, y - other.y);
    }

    Force times(double factor) {
        return new Force(x * factor, y * factor);
    }

    /** Turned a right angle anticlockwise. */
    Force turned() {
        return new Force(-y, x);
    }

    double dot(Force other) {
        return x * other.x + y * other.y;
    }

    double cross(Force other) {
        return x * other.y - y * other.x;
    }

    double size() {
        return Math.sqrt(x * x + y * y);
    }

    /** In degrees, anticlockwise from +x. */
    double direction() {
        return Math.toDegrees(Math.atan2(y, x));
    }
}
