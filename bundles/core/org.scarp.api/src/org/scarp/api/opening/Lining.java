package org.scarp.api.opening;

import java.util.OptionalDouble;

/**
 * One support of an opening. Lengths are in metres, and forces in MN.
 *
 * @param distance how far behind the face it is set; if empty, the gap counts from the undisturbed rock
 * @param gap how much further the wall moves before it loads the support
 */
public record Lining(String id, String name, OptionalDouble distance, double gap, Kind kind) {
    /** What it is made of. */
    public sealed interface Kind {}

    /** A closed ring of concrete or shotcrete. */
    public record Concrete(double thickness, double strength, double modulus, double nu) implements Kind {}

    /**
     * End-anchored bolts.
     *
     * @param length between the anchor and the plate
     * @param slip of the anchor and the plate under the capacity
     */
    public record Bolted(
            double length,
            double diameter,
            double capacity,
            double modulus,
            double spacing,
            double spacingAround,
            double slip)
            implements Kind {}

    /** Closed steel sets, each with a profile of an area in m². */
    public record Steel(double area, double strength, double modulus, double spacing) implements Kind {}

    /**
     * A support that keeps its resistance while it gives way.
     *
     * @param yieldDisplacement at which it reaches that resistance; 0 for a support of constant resistance
     * @param travel the displacement that it allows after contact
     */
    public record Yielding(double resistance, double yieldDisplacement, OptionalDouble travel) implements Kind {}
}
