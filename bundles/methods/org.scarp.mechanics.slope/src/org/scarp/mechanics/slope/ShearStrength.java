package org.scarp.mechanics.slope;

/** Cohesion and friction angle, in degrees, of a rock or a contact. */
public record ShearStrength(double c, double phi) {
    public static ShearStrength ofTangent(double c, double tanPhi) {
        return new ShearStrength(c, Degrees.atan(tanPhi));
    }

    /** The Mohr-Coulomb strength that has a uniaxial strength: c = (σ / 2) tan ε. */
    public static ShearStrength ofUniaxial(double uniaxial, double phi) {
        return new ShearStrength(uniaxial / 2 * Degrees.tan(45 - phi / 2), phi);
    }

    public double tan() {
        return Degrees.tan(phi);
    }

    /** The design strength: c and tan φ divided by a factor of safety. */
    public ShearStrength reduced(double factor) {
        return ofTangent(c / factor, tan() / factor);
    }

    /** ε = 45° − φ / 2, the angle between a slip line and the major stress. */
    public double epsilon() {
        return 45 - phi / 2;
    }

    /** ω = 45° + φ / 2, the dip of a slip line under level ground. */
    public double omega() {
        return 45 + phi / 2;
    }

    /** 2 c cot ε. */
    public double uniaxial() {
        return 2 * c / Degrees.tan(epsilon());
    }

    /** H90, the depth of the tension crack and the height of a vertical face. */
    public double crackDepth(double gamma) {
        return uniaxial() / gamma;
    }

    /** h′, the depth of rock that a contact of this strength just holds. It needs φ < dip < 90°. */
    public double heldDepth(double gamma, double dip) {
        return c * Degrees.cos(phi) / (gamma * Degrees.cos(dip) * Degrees.sin(dip - phi));
    }
}
