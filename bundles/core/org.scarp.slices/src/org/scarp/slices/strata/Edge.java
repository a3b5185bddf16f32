package org.scarp.slices.strata;

/** A straight boundary across a column, by its levels on the two sides. */
public record Edge(double left, double right) {
    public double middle() {
        return (left + right) / 2;
    }

    /** The level at a share of the way across. */
    public double at(double share) {
        return left + (right - left) * share;
    }
}
