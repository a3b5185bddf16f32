package org.scarp.api.section;

import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Curve;

/** Shear strength in terms of effective stress. */
public sealed interface Strength {
    /** τ = c + σ′ tan φ. */
    record MohrCoulomb(double c, double phi) implements Strength {}

    /** Cohesion that grows by {@code rate} for each metre below a level, or else below the top of the stratum. */
    record Growing(MohrCoulomb atTop, double rate, OptionalDouble datum) implements Strength {}

    /** The strength of the first sector that holds the slip direction, or else the general one. */
    record Anisotropic(MohrCoulomb general, List<Sector> sectors) implements Strength {
        public Anisotropic {
            sectors = List.copyOf(sectors);
        }
    }

    /** A range of inclinations from −90 to 90, anticlockwise from +x. */
    record Sector(double from, double to, MohrCoulomb strength) {}

    /** τ = a σ′^b. */
    record Power(double a, double b) implements Strength {}

    /** τ against σ′, from σ′ = 0. */
    record Tabulated(Curve envelope) implements Strength {}

    /** σ1 = σ3 + σci (mb σ3 / σci + s)^a. */
    record HoekBrown(double sigmaCi, double mb, double s, double a) implements Strength {
        /** The constants of Hoek, Carranza-Torres and Corkum (2002). */
        public static HoekBrown of(double sigmaCi, double gsi, double mi, double disturbance) {
            return new HoekBrown(
                    sigmaCi,
                    mi * Math.exp((gsi - 100) / (28 - 14 * disturbance)),
                    Math.exp((gsi - 100) / (9 - 3 * disturbance)),
                    0.5 + (Math.exp(-gsi / 15) - Math.exp(-20.0 / 3)) / 6);
        }
    }

    /** No slip surface cuts it. */
    record Impenetrable() implements Strength {}
}
