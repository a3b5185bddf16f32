package org.scarp.slices;

/** A slip line in a terrain's frame, as a function of x between its two ends. */
abstract sealed class SlipPath permits Arc, Chain {
    double start;
    double end;

    abstract double level(double x);

    /** The levels at ascending abscissae. */
    abstract void levels(double[] xs, double[] ys, int count);

    /** The first corner after x, or infinity. */
    abstract double nextCorner(double x);

    /** How far above a chord's middle its soil is looked up. */
    abstract double soilOffset();

    /**
     * Adds where the path crosses the line through (x0, y0), strictly between two abscissae with no corner between
     * them.
     */
    abstract void addCrossings(double x0, double y0, double slope, double from, double to, Abscissae crossings);

    /** How far the path gets below such a line between the two abscissae; negative if it stays above. */
    abstract double depthBelow(double x0, double y0, double slope, double from, double to);
}
