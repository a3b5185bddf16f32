package org.scarp.api.slices;

/**
 * What is left of an equilibrium when a share t = 1 / K of the strength is mobilised. It is positive while the mass
 * would slide, and falls as t grows.
 */
abstract class Balance {
    /** A sum below this share of its terms is rounding noise. */
    static final double NEGLIGIBLE = 1e-10;
    /** The greatest t that is tried: a factor below 0.001 means no strength. */
    static final double MOST_MOBILISED = 1e3;

    /** Newton's steps shrink quadratically, so the error that is left after a step this small is about its square. */
    static final double TOLERANCE = 1e-5;

    private static final int MOST_STEPS = 100;

    /** The derivative at the last t of {@link #residual}. */
    protected double slope;

    protected abstract double residual(double t);

    /**
     * The root between two limits, which are not evaluated, by Newton's method with bisection; NaN if there is none.
     */
    final double root(double lowLimit, double highLimit, double guess) {
        double low = lowLimit;
        double high = highLimit;
        double t = guess > low && guess < high ? guess : (low + high) / 2;
        for (int step = 0; step < MOST_STEPS && high - low > Math.ulp(high); step++) {
            double residual = residual(t);
            double next = t - residual / slope;
            if (slope < 0 && Math.abs(next - t) <= TOLERANCE * Math.min(t - lowLimit, highLimit - t)) {
                return next;
            }
            if (residual > 0) {
                low = t;
            } else {
                high = t;
            }
            t = slope < 0 && next > low && next < high ? next : Math.min((low + high) / 2, 2 * t);
        }
        // Rounding can keep the steps from settling, as when t is tiny; a change of sign is a root all the same.
        return low > lowLimit && high < highLimit ? t : Double.NaN;
    }
}
