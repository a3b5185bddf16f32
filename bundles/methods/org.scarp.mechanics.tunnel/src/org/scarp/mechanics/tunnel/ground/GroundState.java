package org.scarp.mechanics.tunnel.ground;

/**
 * The rock under one support pressure. Without an equilibrium, radii and displacement are infinite.
 *
 * @param r12 the outer radius of the failed rock
 * @param r23 that of the rock that loads the roof
 * @param displacement of the wall, inwards and from the undisturbed state
 */
public record GroundState(Regime regime, double pressure, double r12, double r23, double displacement) {
    /** Anything larger would overflow on its way to metres. */
    private static final double HUGE = 1e280;

    public static GroundState elastic(double pressure, double displacement) {
        return new GroundState(Regime.ELASTIC, pressure, 1, 1, displacement);
    }

    /** Overflow counts as no equilibrium. */
    public static GroundState of(Regime regime, double pressure, double r12, double r23, double displacement) {
        return r12 < HUGE && displacement < HUGE
                ? new GroundState(regime, pressure, r12, r23, displacement)
                : unbounded(pressure);
    }

    public static GroundState unbounded(double pressure) {
        double endless = Double.POSITIVE_INFINITY;
        return new GroundState(Regime.UNBOUNDED, pressure, endless, endless, endless);
    }

    public boolean isBounded() {
        return regime != Regime.UNBOUNDED;
    }

    /** The displacement read on the deformed opening, with the swept area kept. */
    public static double atLargeStrain(double displacement) {
        return -Math.expm1(-Math.log1p(2 * displacement) / 2);
    }
}
