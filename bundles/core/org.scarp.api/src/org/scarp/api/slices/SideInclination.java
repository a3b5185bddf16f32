package org.scarp.api.slices;

/** Prescribes the direction of the interslice forces. */
@FunctionalInterface
public interface SideInclination {
    /** X / E on the inner face j: the tangent of the force's inclination, positive where it descends downslope. */
    double tangent(SlicedMass mass, int j);
}
