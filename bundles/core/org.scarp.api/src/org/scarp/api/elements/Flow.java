package org.scarp.api.elements;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Soil;

/**
 * Computed seepage. Flows are in m²/s, that is m³/s for each metre run.
 *
 * @noimplement
 */
public interface Flow {
    double inflow();

    double outflow();

    /** What goes into storage; 0 in steady flow. */
    double stored();

    /** The highest point at which water leaves a face into the air. */
    Optional<Point> exitPoint();

    /** The total head; empty outside the soil. */
    OptionalDouble head(Point point);

    /** The top of the saturated soil on a vertical; empty if there is none. */
    OptionalDouble phreaticLevel(double x);

    /** The greatest gradient where water leaves the ground, of its means over a length. */
    Optional<Gradient> exitGradient(double length);

    /** The greatest gradients, of their means over a length, in each soil where it meets another under water. */
    List<ContactGradients> contactGradients(double length);

    /**
     * A hydraulic gradient.
     *
     * @param at the middle of the length over which it is the mean
     * @param theta the angle there between the way that it drives the water and gravity: 90° if level, 180° if upward
     */
    record Gradient(double value, Point at, double theta) {}

    /** The gradients along a contact and across it, inside the first soil. */
    record ContactGradients(Soil soil, Soil other, Gradient along, Gradient across) {}
}
