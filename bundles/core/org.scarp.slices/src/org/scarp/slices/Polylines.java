package org.scarp.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Strata;

/**
 * Polylines by the distances of their ends along the ground, then x and y of each inner vertex. A surface is the lower
 * convex hull of those points, lifted onto a seam or contact if the family has one, and onto the floor.
 *
 * @param follows whether the surface takes every bend of the guide, as it must to stay on a contact
 */
record Polylines(Scope scope, Optional<Guide> guide, boolean follows) implements Family {
    /** The cosine of the sharpest bend through which a mass is taken to slide: 70° in a hollow, 30° over a hump. */
    private static final double SHARPEST_HOLLOW = 0.342;

    private static final double SHARPEST_HUMP = 0.866;
    /** The greatest tangent of a base, 80°; a steeper one is a crack. */
    private static final double STEEPEST = 5.67;

    @Override
    public void clamp(double[] values) {
        values[0] = scope.entry.clamp(values[0]);
        values[1] = scope.exit.clamp(values[1]);
    }

    @Override
    public double[] steps(double[] values) {
        double[] steps = new double[values.length];
        Arrays.fill(steps, (values[1] - values[0]) / values.length / 2);
        return steps;
    }

    @Override
    public double factor(Probe probe, double[] values) {
        Chain hull = probe.work.chain;
        if (!buildHull(hull, values)) {
            return probe.tally.reject(Messages.NO_MASS);
        }
        Chain spare = probe.work.draft;
        Chain surface = follows ? hull : spare;
        boolean fits = follows
                ? spare.setToFollow(hull, guide.orElseThrow()) && surface.setToFollow(spare, scope.site.floor)
                : surface.setToFollow(hull, scope.site.floor);
        if (!fits) {
            return probe.tally.reject(Messages.NO_MASS);
        }
        return canSlide(surface) ? probe.chain(surface) : probe.tally.reject(Messages.KINKED);
    }

    /** The same surface with at least this many inner vertices, all on its hull: the longest segments are halved. */
    double[] refined(double[] values, int vertices) {
        Chain hull = new Chain();
        buildHull(hull, values);
        List<Point> points = new ArrayList<>(IntStream.range(0, hull.size)
                .mapToObj(i -> new Point(hull.xs[i], hull.ys[i]))
                .toList());
        while (points.size() < vertices + 2) {
            int longest = IntStream.range(1, points.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> points.get(i).distanceTo(points.get(i - 1))))
                    .orElseThrow();
            Point from = points.get(longest - 1);
            points.add(
                    longest,
                    new Point(
                            (from.x() + points.get(longest).x()) / 2,
                            (from.y() + points.get(longest).y()) / 2));
        }
        return DoubleStream.concat(
                        DoubleStream.of(values[0], values[1]),
                        points.subList(1, points.size() - 1).stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())))
                .toArray();
    }

    /** The level of a vertex, once it is lifted onto the guide and the floor. */
    double lifted(double x, double y) {
        double level = Math.max(y, scope.site.floor.level(x));
        return guide.isPresent() ? Math.max(level, guide.orElseThrow().level(x)) : level;
    }

    /** A vertex that is not to the right of the one before is passed over. */
    private boolean buildHull(Chain hull, double[] values) {
        double end = scope.ground.x(values[1]);
        hull.clear();
        hull.add(scope.ground.x(values[0]), scope.ground.y(values[0]));
        for (int at = 2; at < values.length; at += 2) {
            if (values[at] > hull.end + Strata.TOLERANCE && values[at] < end - Strata.TOLERANCE) {
                hull.addToHull(values[at], lifted(values[at], values[at + 1]));
            }
        }
        hull.addToHull(end, scope.ground.y(values[1]));
        return end - hull.start > Strata.TOLERANCE;
    }

    private static boolean canSlide(Chain chain) {
        double lastCos = 0;
        double lastSin = 0;
        for (int i = 1; i < chain.size; i++) {
            double run = chain.xs[i] - chain.xs[i - 1];
            double rise = chain.ys[i] - chain.ys[i - 1];
            double length = Math.sqrt(run * run + rise * rise);
            double cos = run / length;
            double sin = rise / length;
            if (Math.abs(rise) > STEEPEST * run
                    || i > 1 && cos * lastCos + sin * lastSin < (sin > lastSin ? SHARPEST_HOLLOW : SHARPEST_HUMP)) {
                return false;
            }
            lastCos = cos;
            lastSin = sin;
        }
        return true;
    }
}
