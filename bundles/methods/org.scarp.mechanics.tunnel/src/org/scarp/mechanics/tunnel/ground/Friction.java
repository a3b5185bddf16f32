package org.scarp.mechanics.tunnel.ground;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;

/** The constants of a straight Mohr-Coulomb envelope: σθ = A σr + σ*, with A = 2B + 1. */
public record Friction(double phi, double sine, double b) {
    public static Friction of(double phi) {
        double sine = Math.sin(Math.toRadians(phi));
        // 1 − sin φ, without the loss of digits near 90°.
        return new Friction(phi, sine, sine / (2 * Math.pow(Math.sin(Math.toRadians(90 - phi) / 2), 2)));
    }

    public double a() {
        return 2 * b + 1;
    }

    /** The uniaxial strength for a cohesion of 1. */
    public double strengthPerCohesion() {
        return 2 * Math.sqrt(a());
    }

    /** The radial stress at which rock of a uniaxial strength starts to fail around a cylinder. */
    double onset(double q, double strength) {
        return (2 * q - strength) / (a() + 1);
    }

    /**
     * The logarithm of the ratio of radii over which the radial stress rises from one value to another, in a cylinder
     * of constant strength. It is infinite if the inner rock has no strength at all.
     */
    double spread(double inner, double outer, double strength) {
        double rise = (outer - inner) / (2 * b * inner + strength);
        return b == 0 ? rise : Math.log1p(2 * b * rise) / (2 * b);
    }

    /** (exp(k x) − 1) / k, which is x at k = 0. */
    static double growth(double k, double x) {
        return k * x == 0 ? x : Math.expm1(k * x) / k;
    }

    void explain(Calculation steps) {
        steps.step(
                        Messages.FRICTION_A,
                        "A = (1 + sin φ) / (1 − sin φ)",
                        ratio(a()),
                        Sources.formula(2),
                        "(1 + {0}) / (1 − {0})",
                        sine)
                .step(
                        Messages.FRICTION_B,
                        "B = sin φ / (1 − sin φ)",
                        ratio(b),
                        Sources.formula(8),
                        "{0} / (1 − {0})",
                        sine);
    }
}
