package org.scarp.mechanics.rockcut.schemes;

import org.scarp.mechanics.slope.Degrees;

/** A direction or a place: east, north and up. */
public record Vector(double east, double north, double up) {

    /** The upward unit normal of a plane. */
    public static Vector normal(double dip, double direction) {
        return new Vector(
                Degrees.sin(dip) * Degrees.sin(direction), Degrees.sin(dip) * Degrees.cos(direction), Degrees.cos(dip));
    }

    public double dot(Vector other) {
        return east * other.east + north * other.north + up * other.up;
    }

    public Vector cross(Vector other) {
        return new Vector(
                north * other.up - up * other.north,
                up * other.east - east * other.up,
                east * other.north - north * other.east);
    }

    public Vector times(double factor) {
        return new Vector(east * factor, north * factor, up * factor);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The angle of its line to the horizontal, in degrees. */
    public double plunge() {
        return Math.toDegrees(Math.atan2(Math.abs(up), Math.hypot(east, north)));
    }

    /** The azimuth towards which its line descends, from 0 up to 360°. */
    public double trend() {
        double down = up > 0 ? -1 : 1;
        return (Math.toDegrees(Math.atan2(down * east, down * north)) + 360) % 360;
    }
}
