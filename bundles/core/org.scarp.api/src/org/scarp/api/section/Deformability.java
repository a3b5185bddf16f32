package org.scarp.api.section;

import java.util.OptionalDouble;

/**
 * How a soil deforms.
 *
 * @param modulus E
 * @param dilation ψ, in degrees; no more than the friction angle is used
 * @param tensileStrength the tension cut-off, if there is one
 * @param k0 the coefficient of earth pressure at rest, if it is not 1 − sin φ
 */
public record Deformability(
        double modulus, double nu, double dilation, OptionalDouble tensileStrength, OptionalDouble k0) {}
