package org.scarp.mechanics.vnimi.blocks;

/** A straight line across a column: its level at the column's left side, and its slope. */
record Edge(double start, double slope) {
    /** At a distance from the column's left side. */
    double at(double offset) {
        return start + slope * offset;
    }

    /** The mean of the positive part of a quantity that runs linearly between two values. */
    static double meanPositive(double first, double last) {
        if (first >= 0 && last >= 0) {
            return (first + last) / 2;
        }
        double high = Math.max(first, last);
        return high <= 0 ? 0 : high * high / (2 * Math.abs(first - last));
    }
}
