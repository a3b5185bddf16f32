package org.scarp.mechanics.tunnel.support;

import java.util.Optional;
import org.scarp.api.text.Text;

/**
 * The pressure of one support against the relative displacement of the wall: none up to its start, then elastic, then
 * level.
 *
 * @param stiffness infinite for a support of constant resistance
 * @param rigid whether it fails on reaching its capacity
 * @param travel how far the wall may move after the start
 */
public record SupportLine(
        Text name, double start, double stiffness, double capacity, boolean rigid, Optional<Double> travel) {

    public double pressure(double displacement) {
        return Math.min(capacity, elasticPressure(displacement));
    }

    double elasticPressure(double displacement) {
        return displacement > start ? stiffness * (displacement - start) : 0;
    }

    public boolean isConstant() {
        return Double.isInfinite(stiffness);
    }

    /** The displacement at which it reaches its capacity. */
    public double knee() {
        return start + capacity / stiffness;
    }

    /** The displacement at which it fails, which may be infinite. */
    double limit() {
        return Math.min(rigid ? knee() : Double.POSITIVE_INFINITY, start + travel.orElse(Double.POSITIVE_INFINITY));
    }

    public SupportLine startingAt(double displacement) {
        return new SupportLine(name, displacement, stiffness, capacity, rigid, travel);
    }
}
