package org.scarp.api.section;

import java.util.OptionalDouble;

/**
 * A pile row or wall in bending, per metre run.
 *
 * @param bending EI
 * @param axial EA
 * @param moment the moment at which it yields, if it does
 * @param frictionRatio δ / φ of the soil on its faces; empty if the soil cannot slip on it
 */
public record Beam(
        double bending, double axial, OptionalDouble moment, OptionalDouble frictionRatio, double adhesion) {}
