package org.scarp.api.section;

import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;

/**
 * A row of anchors or nails, or a geosynthetic, with its capacities per metre run. One that is not limited is infinite.
 *
 * @param bond the pull-out resistance per metre of length, over the last {@code bondLength} metres before the tail
 * @param passive whether its force is divided by the factor of safety
 * @param stiffness EA, if it is given
 */
public record Tie(
        String id,
        String name,
        Point head,
        Point tail,
        double tension,
        double bond,
        double bondLength,
        double headCapacity,
        boolean passive,
        OptionalDouble stiffness) {}
