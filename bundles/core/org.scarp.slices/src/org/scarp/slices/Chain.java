package org.scarp.slices;

import java.util.Arrays;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** A polyline with increasing x. */
final class Chain extends SlipPath {
    private final double[] xs;
    private final double[] ys;

    Chain(List<Point> points) {
        xs = points.stream().mapToDouble(Point::x).toArray();
        ys = points.stream().mapToDouble(Point::y).toArray();
        start = xs[0];
        end = xs[xs.length - 1];
    }

    @Override
    double level(double x) {
        int i = Math.min(xs.length - 1, Math.max(1, indexAfter(x)));
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    }

    @Override
    double nextCorner(double x) {
        int i = indexAfter(x);
        return i < xs.length ? xs[i] : Double.POSITIVE_INFINITY;
    }

    /** A line that is drawn along a boundary, to within the joining tolerance, takes the soil above it. */
    @Override
    double soilOffset() {
        return Strata.TOLERANCE;
    }

    @Override
    void addCrossings(double x0, double y0, double slope, double from, double to, Abscissae crossings) {
        double first = y0 + slope * (from - x0) - level(from);
        double last = y0 + slope * (to - x0) - level(to);
        if (first * last < 0 && Math.min(Math.abs(first), Math.abs(last)) > Column.SAME_X) {
            crossings.add(from + (to - from) * first / (first - last));
        }
    }

    @Override
    double depthBelow(double x0, double y0, double slope, double from, double to) {
        return Math.max(y0 + slope * (from - x0) - level(from), y0 + slope * (to - x0) - level(to));
    }

    private int indexAfter(double x) {
        int found = Arrays.binarySearch(xs, x);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
