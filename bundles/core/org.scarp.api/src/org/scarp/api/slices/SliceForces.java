package org.scarp.api.slices;

/** The total forces on the slices of a solved mass, in kN/m. */
public interface SliceForces {
    /** N on the base of slice i. */
    double normal(int i);

    /** S, the whole strength of the base. */
    double strength(int i);

    /** The shear that acts on the base: S / K, unless the method defines or corrects its factor otherwise. */
    default double mobilised(int i, double factor) {
        return strength(i) / factor;
    }

    /** Whether the method has interslice forces. */
    default boolean hasInterslice() {
        return false;
    }

    /** E on face j, positive in compression. */
    default double thrust(int j) {
        return 0;
    }

    /** X on face j, positive if it acts downwards on the slice below the face. */
    default double shear(int j) {
        return 0;
    }
}
