package org.scarp.api.section;

import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;

/**
 * The conditions of seepage through a section. Its outline is closed wherever none applies.
 *
 * @param confined whether the soil passes water even under suction
 * @param time the seconds since a steady state at the first heads; empty for that state itself
 * @param gamma the unit weight of water
 */
public record Seepage(List<Boundary> boundaries, boolean confined, OptionalDouble time, double gamma) {
    public Seepage {
        boundaries = List.copyOf(boundaries);
    }

    /** A condition along a line, which belongs to the project's element with this id. */
    public record Boundary(String id, String name, List<Point> line, Condition condition) {
        public Boundary {
            line = List.copyOf(line);
        }
    }

    /** What holds along a line. */
    public sealed interface Condition {}

    /**
     * A total head.
     *
     * @param later heads against seconds, in order; one at 0 is a sudden change
     * @param openWater whether the water loads the ground, and the line is a seepage face above its level
     */
    public record Head(double first, List<Point> later, boolean openWater) implements Condition {
        public Head {
            later = List.copyOf(later);
        }

        /** Linear between the given times, and constant after the last. */
        public double at(double seconds) {
            Point before = new Point(0, first);
            for (Point next : later) {
                if (seconds <= next.x()) {
                    return seconds <= 0
                            ? first
                            : before.y() + (next.y() - before.y()) * (seconds - before.x()) / (next.x() - before.x());
                }
                before = next;
            }
            return before.y();
        }
    }

    /** An inflow for each square metre of the line, in m/s. */
    public record Flux(double inflow) implements Condition {}

    /**
     * Either zero pressure with outflow, or suction with no flow.
     *
     * @param drain whether it is a drain, rather than a face of the ground
     */
    public record Outlet(boolean drain) implements Condition {}

    /** No flow across: a cutoff, a membrane or a wall. */
    public record Closed() implements Condition {}
}
