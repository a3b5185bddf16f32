package org.scarp.mechanics.slope;

/** Trigonometry in degrees. */
public final class Degrees {
    private Degrees() {}

    public static double sin(double angle) {
        return Math.sin(Math.toRadians(angle));
    }

    /** Exactly 0 for a right angle. */
    public static double cos(double angle) {
        return angle == 90 ? 0 : Math.cos(Math.toRadians(angle));
    }

    public static double tan(double angle) {
        return Math.tan(Math.toRadians(angle));
    }

    /** Exactly 0 for a right angle. */
    public static double cot(double angle) {
        return cos(angle) / sin(angle);
    }

    public static double atan(double tangent) {
        return Math.toDegrees(Math.atan(tangent));
    }

    public static double asin(double sine) {
        return Math.toDegrees(Math.asin(sine));
    }
}
