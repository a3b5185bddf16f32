package org.scarp.slices;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;

/**
 * Solves given circles of one section one after another, exactly as a search does, on one thread and without
 * allocation.
 */
public final class CircleSolver {
    private final Probe probe;
    private final Frame frame;

    /** The direction is 1 for sliding towards +x, and −1 towards −x. */
    public CircleSolver(SectionSnapshot section, int direction, int leastSlices, Supplier<SliceSolver> solvers) {
        Surface.Search unlimited = new Surface.Search(
                new Surface.Circles(false), 0, Surface.Interval.ALL, Surface.Interval.ALL, List.of());
        probe = new Probe(
                new Scope(new Site(section, direction, leastSlices), unlimited),
                new Solving(solvers, OptionalDouble.empty(), 1));
        frame = probe.work.terrain.frame;
    }

    /** The factor of a circle in the section's coordinates, or infinity if a search would reject it. */
    public double factor(double centreX, double centreY, double radius) {
        return probe.circle(frame.x(centreX), centreY - frame.originY(), radius, false);
    }
}
