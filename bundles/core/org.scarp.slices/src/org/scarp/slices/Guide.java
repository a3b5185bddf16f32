package org.scarp.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.slices.strata.Column;

/** A line that slip surfaces may run along but not pass below: the floor, the bottom of a weak seam, or a contact. */
final class Guide {
    /** A vertical step gets this width, in metres, so that the line stays a function of x. */
    private static final double STEP_WIDTH = 1e-4;

    final double[] xs;
    final double[] ys;

    /** Takes points with x that never decreases, and leaves out those on a straight line. */
    Guide(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point given : points) {
            int last = kept.size() - 1;
            if (last >= 0 && given.distanceTo(kept.get(last)) < STEP_WIDTH) {
                continue;
            }
            Point point = last >= 0 && given.x() < kept.get(last).x() + STEP_WIDTH
                    ? new Point(kept.get(last).x() + STEP_WIDTH, given.y())
                    : given;
            if (last >= 1 && kept.get(last).distanceTo(kept.get(last - 1), point) < 1e-9) {
                kept.remove(last);
            }
            kept.add(point);
        }
        xs = kept.stream().mapToDouble(Point::x).toArray();
        ys = kept.stream().mapToDouble(Point::y).toArray();
    }

    static Guide floorOf(Terrain terrain) {
        List<Point> points = new ArrayList<>();
        for (int c = 0; c < terrain.columnCount; c++) {
            points.add(new Point(terrain.xs[c], terrain.lineLevel[terrain.floorLine[c]]));
            points.add(new Point(terrain.xs[c + 1], terrain.level(terrain.floorLine[c], c, terrain.xs[c + 1])));
        }
        return new Guide(points);
    }

    double start() {
        return xs[0];
    }

    double end() {
        return xs[xs.length - 1];
    }

    /** The segment, from vertex i to the next, that holds x or is nearest to it. */
    int segmentAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.max(0, Math.min(xs.length - 2, found >= 0 ? found : -found - 2));
    }

    double slope(int segment) {
        return (ys[segment + 1] - ys[segment]) / (xs[segment + 1] - xs[segment]);
    }

    /** Minus infinity beyond its ends. */
    double level(double x) {
        if (xs.length < 2 || x < start() - Column.SAME_X || x > end() + Column.SAME_X) {
            return Double.NEGATIVE_INFINITY;
        }
        int i = segmentAt(x);
        return ys[i] + slope(i) * (x - xs[i]);
    }
}
