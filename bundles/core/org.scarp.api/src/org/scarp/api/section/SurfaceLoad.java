package org.scarp.api.section;

/** A load on the ground. Its angle is measured from the downward vertical, positive towards +x. */
public sealed interface SurfaceLoad {
    /** A pressure per horizontal metre, linear from x1 to the greater x2. */
    record Strip(double x1, double x2, double q1, double q2, double angle) implements SurfaceLoad {}

    /** A force per metre run. */
    record Line(double x, double force, double angle) implements SurfaceLoad {}
}
