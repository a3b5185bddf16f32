package org.scarp.fem.solid;

/**
 * Returns a stress to the Mohr-Coulomb surface and a tension cut-off, exactly, in principal stresses, with edges and
 * apex (de Souza Neto, Perić and Owen, 2008, chapter 8). Tension is positive. One instance serves one thread.
 */
public final class MohrCoulomb {
    /** The numbers of a soil: λ, G, 2 c cos φ, sin φ, sin ψ and the tensile strength. */
    public static final int STRIDE = 6;

    private double lambda;
    private double shear;
    private double major;
    private double middle;
    private double minor;

    /** Corrects σx, σy, σz and τ, which start at an index of {@code stress}. True if they were outside. */
    public boolean correct(double[] stress, int at, double[] soil, int of) {
        double centre = (stress[at] + stress[at + 1]) / 2;
        double half = (stress[at] - stress[at + 1]) / 2;
        double radius = Math.sqrt(half * half + stress[at + 3] * stress[at + 3]);
        double across = stress[at + 2];
        int place = across > centre + radius ? 0 : across < centre - radius ? 2 : 1;
        major = place == 0 ? across : centre + radius;
        minor = place == 2 ? across : centre - radius;
        if (excess(soil[of + 2], soil[of + 3]) <= 0 && major <= soil[of + 5]) {
            return false;
        }
        middle = place == 0 ? centre + radius : place == 2 ? centre - radius : across;
        lambda = soil[of];
        shear = soil[of + 1];
        returnToSurface(soil[of + 2], soil[of + 3], soil[of + 4], soil[of + 5]);
        double upper = place == 0 ? middle : major;
        double lower = place == 2 ? middle : minor;
        double scale = radius > 0 ? (upper - lower) / (2 * radius) : 0;
        stress[at] = (upper + lower) / 2 + scale * half;
        stress[at + 1] = (upper + lower) / 2 - scale * half;
        stress[at + 2] = place == 0 ? major : place == 2 ? minor : middle;
        stress[at + 3] *= scale;
        return true;
    }

    private double excess(double strength, double sinPhi) {
        return major - minor + (major + minor) * sinPhi - strength;
    }

    private void returnToSurface(double strength, double sinPhi, double sinPsi, double tension) {
        double first = major;
        double second = middle;
        double third = minor;
        if (first > tension) {
            cutOff(tension);
            if (excess(strength, sinPhi) <= 0) {
                return;
            }
            set(first, second, third);
        }
        slide(strength, sinPhi, sinPsi);
        if (major > tension) {
            double corner = Math.min(tension, (tension * (1 + sinPhi) - strength) / (1 - sinPhi));
            double free = second + lambda / (2 * (lambda + shear)) * (tension - first + corner - third);
            set(tension, Math.min(tension, Math.max(corner, free)), corner);
        }
    }

    private void slide(double strength, double sinPhi, double sinPsi) {
        double excess = excess(strength, sinPhi);
        if (excess <= 0) {
            return;
        }
        // The change of each principal stress for a unit of plastic flow, and that of the excess.
        double swell = 2 * lambda * sinPsi;
        double ofMajor = swell + 2 * shear * (1 + sinPsi);
        double ofMinor = swell - 2 * shear * (1 - sinPsi);
        double own = (1 + sinPhi) * ofMajor - (1 - sinPhi) * ofMinor;
        double flow = excess / own;
        double untilUpper = (major - middle) / (ofMajor - swell);
        double untilLower = (middle - minor) / (swell - ofMinor);
        if (flow <= Math.min(untilUpper, untilLower)) {
            set(major - flow * ofMajor, middle - flow * swell, minor - flow * ofMinor);
            return;
        }
        if (untilUpper < untilLower) {
            double pair = (major + middle) / 2;
            double ofPair = (ofMajor + swell) / 2;
            flow = ((1 + sinPhi) * pair - (1 - sinPhi) * minor - strength)
                    / ((1 + sinPhi) * ofPair - (1 - sinPhi) * ofMinor);
            set(pair - flow * ofPair, pair - flow * ofPair, minor - flow * ofMinor);
        } else {
            double pair = (middle + minor) / 2;
            double ofPair = (swell + ofMinor) / 2;
            flow = ((1 + sinPhi) * major - (1 - sinPhi) * pair - strength)
                    / ((1 + sinPhi) * ofMajor - (1 - sinPhi) * ofPair);
            set(major - flow * ofMajor, pair - flow * ofPair, pair - flow * ofPair);
        }
        if (major < minor && sinPhi > 0) {
            double apex = strength / (2 * sinPhi);
            set(apex, apex, apex);
        }
    }

    /** Rankine's criterion, with one, two or three cracks open. */
    private void cutOff(double tension) {
        double relief = lambda / (lambda + 2 * shear) * (major - tension);
        if (middle - relief <= tension) {
            set(tension, middle - relief, minor - relief);
        } else {
            relief = lambda / (2 * (lambda + shear)) * (major + middle - 2 * tension);
            set(tension, tension, Math.min(tension, minor - relief));
        }
    }

    private void set(double first, double second, double third) {
        major = first;
        middle = second;
        minor = third;
    }
}
