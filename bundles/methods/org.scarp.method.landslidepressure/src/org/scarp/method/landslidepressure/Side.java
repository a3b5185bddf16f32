package org.scarp.method.landslidepressure;

/**
 * The thrust of the slices between two faces on a section below them, or their resistance to one above them.
 *
 * @param byForces formula (39) or (41), before clipping at zero
 * @param byMoments formula (40) or (42), before clipping at zero
 * @param tension whether a body that thrusts has tension between its slices, which lowers the thrust
 */
record Side(int from, int to, Basis basis, double lambda, Form byForces, Form byMoments, boolean tension) {
    /** Which of the two forms counts. */
    enum Basis {
        EMPTY,
        FORCES,
        MOMENTS,
        /** Both forms agree at λ. */
        BOTH,
        /** No λ makes them agree, and the less favourable one at λ = 0 stands in. */
        FALLBACK_LARGER,
        FALLBACK_SMALLER
    }

    /** The sums of one form and the pressure that they give. The arm of the force form is 1. */
    record Form(double driving, double resisting, double arm, double pressure) {
        static final Form NONE = new Form(0, 0, 1, 0);
    }

    static Side empty(int face) {
        return new Side(face, face, Basis.EMPTY, 0, Form.NONE, Form.NONE, false);
    }

    /** The pressure, never negative, by formula (34). */
    double pressure() {
        return Math.max(
                0,
                switch (basis) {
                    case EMPTY -> 0;
                    case FORCES, BOTH -> byForces.pressure;
                    case MOMENTS -> byMoments.pressure;
                    case FALLBACK_LARGER -> Math.max(byForces.pressure, byMoments.pressure);
                    case FALLBACK_SMALLER -> Math.min(byForces.pressure, byMoments.pressure);
                });
    }

    /** Whether a fallback stands in where it matters: it does not if both forms are negative. */
    boolean isFallback() {
        return (basis == Basis.FALLBACK_LARGER || basis == Basis.FALLBACK_SMALLER)
                && Math.max(byForces.pressure, byMoments.pressure) > 0;
    }

    double disagreement() {
        return byForces.pressure - byMoments.pressure;
    }

    Side on(Basis newBasis) {
        return new Side(from, to, newBasis, lambda, byForces, byMoments, tension);
    }
}
