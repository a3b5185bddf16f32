package org.scarp.slices;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Column;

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

    /** The part of a circle within a range of x. A composite one follows the floor instead of passing below it. */
    public record Circle(Point centre, double radius, boolean composite, Interval range) implements Shape {}

    /**
     * The surface of a kind with the least factor. Its head enters the ground, and its toe leaves it, within ranges of
     * x.
     */
    public record Search(Kind kind, double minDepth, Interval entry, Interval exit, List<List<Point>> barriers)
            implements Shape {}

    /** What a search tries. */
    public sealed interface Kind {}

    /** All circles. */
    public record Circles(boolean composite) implements Kind {}

    /** Circles with their centres in a box. */
    public record Grid(boolean composite, Interval x, Interval y, int divisions) implements Kind {}

    /** Polylines. */
    public record Polylines() implements Kind {}

    /** A closed interval, whose ends may be infinite. */
    public record Interval(double from, double to) {
        public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        double clamp(double value) {
            return value < from ? from : value > to ? to : value;
        }

        double length() {
            return to - from;
        }

        boolean contains(double value) {
            return value >= from - Column.SAME_X && value <= to + Column.SAME_X;
        }
    }
}
