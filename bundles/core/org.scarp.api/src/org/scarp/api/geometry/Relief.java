package org.scarp.api.geometry;

/**
 * A surface in three dimensions: a level for each point of a plan.
 *
 * @noimplement
 */
public interface Relief {
    /** The level at a point of the plan, or NaN where there are no data. It is never extrapolated. */
    double level(double x, double y);

    /** The corner of its extent with the least x and y. */
    Point lowCorner();

    Point highCorner();

    /** How many points it was given by. */
    int size();
}
