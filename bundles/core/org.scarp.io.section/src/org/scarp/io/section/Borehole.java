package org.scarp.io.section;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A log on the line of the section.
 *
 * @param beds from the top down
 * @param water the elevation of the water level
 */
record Borehole(String name, double x, List<Bed> beds, OptionalDouble water) {

    /** A layer of one soil, between two elevations. */
    record Bed(String soil, double top, double base) {
        double middle() {
            return (top + base) / 2;
        }
    }

    double collar() {
        return beds.get(0).top;
    }

    double end() {
        return beds.get(beds.size() - 1).base;
    }
}
