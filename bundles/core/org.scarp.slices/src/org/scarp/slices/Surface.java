package org.scarp.slices;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;

/**
 * What an analysis asks to be sliced, in the section's coordinates.
 *
 * @param directions the ways in which the mass may slide: 1 towards +x, −1 towards −x
 * @param leastSlices the least number of slices, unless boundaries are given
 */
public record Surface(String name, Shape shape, List<Integer> directions, int leastSlices) {
    /** The form of a slip surface. */
    public sealed interface Shape {}

    /**
     * A polyline that is monotone in x.
     *
     * @param boundaries the x of slice faces; if empty, the ODM's rules choose them
     */
    public record Line(List<Point> points, Optional<Point> centre, List<Double> boundaries) implements Shape {}

    /** A circle. */
    public record Circle(Point centre, double radius) implements Shape {}

    /** The circle with the least factor among those at least this deep. */
    public record Search(double minDepth) implements Shape {}
}
