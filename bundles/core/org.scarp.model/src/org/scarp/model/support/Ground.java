package org.scarp.model.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.model.Stratum;

/**
 * The top of some strata, from left to right. It serves drawing and editing, so it needs no valid geometry.
 *
 * @param points the vertices that lie on it; a vertical face has two with one x
 */
public record Ground(List<Point> points) {
    private static final double TOLERANCE = 0.005;
    private static final double STRAIGHT = Math.toRadians(0.3);

    public static Ground of(List<Stratum> strata) {
        List<List<Point>> rings = strata.stream().map(Elements::points).toList();
        double[] xs = rings.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point.x() + 0.0)
                .sorted()
                .distinct()
                .toArray();
        Side left = new Side(xs.length);
        Side right = new Side(xs.length);
        for (List<Point> ring : rings) {
            for (int k = 0; k < ring.size(); k++) {
                Point one = ring.get(k);
                Point other = ring.get((k + 1) % ring.size());
                Point from = one.x() < other.x() ? one : other;
                Point to = from == one ? other : one;
                int first = Arrays.binarySearch(xs, from.x() + 0.0);
                int last = Arrays.binarySearch(xs, to.x() + 0.0);
                if (first < last) {
                    right.addCorner(first, from.y());
                    left.addCorner(last, to.y());
                }
                for (int i = first + 1; i < last; i++) {
                    double y = between(from, to, xs[i]);
                    left.addEdge(i, y);
                    right.addEdge(i, y);
                }
            }
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            boolean step = Math.abs(left.top[i] - right.top[i]) > TOLERANCE;
            if (step && Double.isFinite(left.top[i])) {
                points.add(new Point(xs[i], left.top[i]));
            }
            if (Double.isFinite(right.top[i]) && (step || left.isCorner(i) || right.isCorner(i))) {
                points.add(new Point(xs[i], right.top[i]));
            }
        }
        return new Ground(List.copyOf(points));
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public double left() {
        return isEmpty() ? 0 : points.get(0).x();
    }

    public double right() {
        return isEmpty() ? 0 : points.get(points.size() - 1).x();
    }

    /** The point of the ground over an x; at a vertical face its top, and beyond the sides at the level of the side. */
    public Point at(double x) {
        if (isEmpty() || x < left() || x > right()) {
            return new Point(
                    x,
                    isEmpty()
                            ? 0
                            : points.get(x < left() ? 0 : points.size() - 1).y());
        }
        int low = 0;
        int high = points.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).x() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Point next = points.get(low);
        if (next.x() > x) {
            return new Point(x, between(points.get(low - 1), next, x));
        }
        return low + 1 < points.size()
                        && points.get(low + 1).x() == x
                        && points.get(low + 1).y() > next.y()
                ? points.get(low + 1)
                : next;
    }

    /** The ground between two x, which may come in either order. */
    public List<Point> part(double one, double other) {
        double from = Math.min(one, other);
        double to = Math.max(one, other);
        List<Point> part = new ArrayList<>(List.of(at(from)));
        points.stream().filter(point -> point.x() > from && point.x() < to).forEach(part::add);
        part.add(at(to));
        return part;
    }

    /** The ends, and the points at which the ground turns. */
    public List<Point> corners() {
        List<Point> corners = new ArrayList<>();
        double heading = Double.NaN;
        for (int i = 0; i < points.size(); i++) {
            Point here = points.get(i);
            double next = i + 1 == points.size()
                    ? Double.NaN
                    : Math.atan2(
                            points.get(i + 1).y() - here.y(), points.get(i + 1).x() - here.x());
            if (!(Math.abs(next - heading) < STRAIGHT)) {
                corners.add(here);
                heading = next;
            }
        }
        return corners;
    }

    private static double between(Point from, Point to, double x) {
        return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
    }

    /** The highest level, and the highest vertex, just to one side of each x. */
    private static final class Side {
        private final double[] top;
        private final double[] corner;

        Side(int count) {
            top = new double[count];
            Arrays.fill(top, Double.NEGATIVE_INFINITY);
            corner = top.clone();
        }

        void addEdge(int i, double y) {
            top[i] = Math.max(top[i], y);
        }

        void addCorner(int i, double y) {
            addEdge(i, y);
            corner[i] = Math.max(corner[i], y);
        }

        boolean isCorner(int i) {
            return corner[i] > top[i] - TOLERANCE;
        }
    }
}
