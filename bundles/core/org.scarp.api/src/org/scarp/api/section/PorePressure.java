package org.scarp.api.section;

/**
 * Pore pressures that were computed for a section.
 *
 * @noimplement
 */
public interface PorePressure {
    /** In kPa. Suction counts as 0. */
    double at(double x, double y);
}
