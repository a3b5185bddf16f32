package org.scarp.api.elements;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;

/**
 * Computed stresses and displacements. It serves any number of threads.
 *
 * @noimplement
 */
public interface Stresses {
    /**
     * Interpolated between nodal means, which are taken apart on either side of a contact or wall; empty off the soil.
     */
    Optional<Stress> at(double x, double y);

    /** Empty off the soil. Where there are stages, displacements count from the end of the first. */
    Optional<Point> displacement(double x, double y);

    /** The side of the triangle at a point, below which the stresses show no detail; 0 off the soil. */
    double elementSize(double x, double y);

    /** The greatest displacement of the soil. */
    double greatestDisplacement();

    /** 1 if horizontal inertia acts towards +x, −1 if towards −x, 0 if there is none. */
    int seismicDirection();

    /** The forces in the pile rows, walls and ties that act. */
    List<Forces> structures();

    /**
     * Effective stresses and the pore pressure. All components of the tensor have the sign that makes compression
     * positive.
     */
    record Stress(double x, double y, double xy, double porePressure) {}

    /** The greatest magnitudes along one structure, per metre run. */
    record Forces(String id, String name, double axial, double shear, double moment) {}
}
