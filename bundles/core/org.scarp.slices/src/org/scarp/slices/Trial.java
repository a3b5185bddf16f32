package org.scarp.slices;

import java.util.Comparator;

/** A surface with its factor. The values are not changed. */
record Trial(Family family, double[] values, double factor) {
    static final Comparator<Trial> BY_FACTOR = Comparator.comparingDouble(Trial::factor);

    boolean isSolved() {
        return factor < Double.POSITIVE_INFINITY;
    }

    /** Whether a factor is lower than this one's by more than rounding, which would differ between like sections. */
    boolean isBeatenBy(double other) {
        return other < factor * (1 - 1e-8);
    }
}
