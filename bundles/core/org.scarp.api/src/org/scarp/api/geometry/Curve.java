package org.scarp.api.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A function given by two or more points with increasing x, and linear between them. It is never extrapolated. */
public record Curve(List<Point> points) {
    public Curve {
        points = List.copyOf(points);
        if (!isFunction(points)) {
            throw new IllegalArgumentException("A curve needs two or more points with increasing x");
        }
    }

    /** Whether these points make a curve. */
    public static boolean isFunction(List<Point> points) {
        return points.size() >= 2
                && IntStream.range(1, points.size())
                        .allMatch(i -> points.get(i).x() > points.get(i - 1).x());
    }

    public double firstX() {
        return points.get(0).x();
    }

    public double lastX() {
        return points.get(points.size() - 1).x();
    }

    public boolean covers(double x) {
        return x >= firstX() && x <= lastX();
    }

    /** The value at an x that the curve {@linkplain #covers covers}. */
    public double at(double x) {
        if (!covers(x)) {
            throw new IllegalArgumentException(x + " is outside the curve, " + firstX() + " to " + lastX());
        }
        int low = 0;
        int high = points.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).x() <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Point from = points.get(low);
        Point to = points.get(high);
        return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
    }
}
