package org.scarp.io.dxf;

/** An affine map, given by what becomes of the origin and of the three unit vectors. */
record Axes(Vector origin, Vector x, Vector y, Vector z) {
    static final Axes WORLD = new Axes(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

    private static final double NEAR_POLE = 1.0 / 64;

    /** An entity's own coordinates, by the reference's arbitrary axis algorithm. */
    static Axes of(Vector normal) {
        if (normal.x() == 0 && normal.y() == 0 && normal.z() > 0) {
            return WORLD;
        }
        boolean nearPole = Math.abs(normal.x()) < NEAR_POLE && Math.abs(normal.y()) < NEAR_POLE;
        Vector x = (nearPole ? Vector.Y : Vector.Z).cross(normal).unit();
        return new Axes(Vector.ZERO, x, normal.cross(x).unit(), normal);
    }

    Vector point(Vector inner) {
        return origin.plus(direction(inner));
    }

    Vector direction(Vector inner) {
        return x.times(inner.x()).plus(y.times(inner.y())).plus(z.times(inner.z()));
    }

    /** The inner map first, then this one. */
    Axes around(Axes inner) {
        return inner == WORLD
                ? this
                : new Axes(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    Axes moved(Vector inner) {
        return inner.length() == 0 ? this : new Axes(point(inner), x, y, z);
    }

    Axes turned(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Axes(origin, direction(new Vector(cos, sin, 0)), direction(new Vector(-sin, cos, 0)), z);
    }

    Axes scaled(Vector factors) {
        return new Axes(origin, x.times(factors.x()), y.times(factors.y()), z.times(factors.z()));
    }
}
