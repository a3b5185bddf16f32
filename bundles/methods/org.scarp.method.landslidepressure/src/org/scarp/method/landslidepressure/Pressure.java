package org.scarp.method.landslidepressure;

/** The thrust from above and the resistance from below at one face. */
record Pressure(int face, Side above, Side below) {
    /** P, by formulas (33) and (34). */
    double net() {
        return Math.max(0, above.pressure() - below.pressure());
    }

    boolean isFallback() {
        return above.isFallback() || below.isFallback();
    }
}
