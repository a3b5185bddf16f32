package org.scarp.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** The ground of a terrain by distance along it, so that a point can also lie on a vertical face. */
final class GroundLine {
    /** A corner that stands out by less than this share of the slope's height is roughness. */
    private static final double LEAST_RELIEF = 0.005;

    private final double[] distances;
    private final double[] xs;
    private final double[] ys;

    GroundLine(Terrain terrain) {
        List<Point> points = new ArrayList<>();
        for (int c = 0; c < terrain.columnCount; c++) {
            Point left = new Point(terrain.xs[c], terrain.ground(c, terrain.xs[c]));
            if (c == 0 || left.distanceTo(points.get(points.size() - 1)) > Column.SAME_X) {
                points.add(left);
            }
            points.add(new Point(terrain.xs[c + 1], terrain.ground(c, terrain.xs[c + 1])));
        }
        xs = points.stream().mapToDouble(Point::x).toArray();
        ys = points.stream().mapToDouble(Point::y).toArray();
        distances = new double[xs.length];
        for (int i = 1; i < xs.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
    }

    double length() {
        return distances[distances.length - 1];
    }

    double x(double distance) {
        return interpolate(distances, xs, distance);
    }

    double y(double distance) {
        return interpolate(distances, ys, distance);
    }

    /** The distance at which the ground reaches an abscissa. */
    double distanceAt(double x) {
        return interpolate(xs, distances, x);
    }

    /** The distances along the ground of a range of x, with any vertical face at its ends. */
    Surface.Interval distances(Surface.Interval range) {
        return new Surface.Interval(
                range.from() <= xs[0] ? 0 : distanceAt(Math.min(range.from(), xs[xs.length - 1]) - Column.SAME_X),
                range.to() >= xs[xs.length - 1] ? length() : distanceAt(Math.max(range.to(), xs[0]) + Column.SAME_X));
    }

    /** The distances of the corners that shape the ground most, by Douglas and Peucker's rule, with its two ends. */
    NavigableSet<Double> mainCorners(int most) {
        NavigableSet<Integer> chosen = new TreeSet<>(List.of(0, xs.length - 1));
        DoubleSummaryStatistics levels = Arrays.stream(ys).summaryStatistics();
        while (chosen.size() < most + 2) {
            int farthest = -1;
            double offset = Math.max(Strata.TOLERANCE, LEAST_RELIEF * (levels.getMax() - levels.getMin()));
            for (int i = 1; i < xs.length - 1; i++) {
                double distance = point(i).distanceTo(point(chosen.floor(i)), point(chosen.ceiling(i)));
                if (distance > offset) {
                    farthest = i;
                    offset = distance;
                }
            }
            if (farthest < 0) {
                break;
            }
            chosen.add(farthest);
        }
        return chosen.stream().map(i -> distances[i]).collect(Collectors.toCollection(TreeSet::new));
    }

    private Point point(int i) {
        return new Point(xs[i], ys[i]);
    }

    private static double interpolate(double[] from, double[] to, double at) {
        int found = Arrays.binarySearch(from, at);
        if (found >= 0) {
            return to[found];
        }
        int i = Math.min(from.length - 1, Math.max(1, -found - 1));
        return to[i - 1] + (to[i] - to[i - 1]) * (at - from[i - 1]) / (from[i] - from[i - 1]);
    }
}
