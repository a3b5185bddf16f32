package org.scarp.mechanics.vnimi.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;

/** The ground from left to right, with vertical steps. A station is a distance along it. */
public final class GroundLine {
    private final List<Point> points;
    private final double[] stations;

    GroundLine(List<Point> points) {
        this.points = List.copyOf(points);
        stations = new double[points.size()];
        for (int i = 1; i < stations.length; i++) {
            stations[i] = stations[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
    }

    public List<Point> points() {
        return points;
    }

    public double length() {
        return stations[stations.length - 1];
    }

    double stationOf(int vertex) {
        return stations[vertex];
    }

    /** The index of the segment that holds a station. */
    int segment(double station) {
        int found = Arrays.binarySearch(stations, station);
        return Math.max(0, Math.min(stations.length - 2, found < 0 ? -found - 2 : found));
    }

    public Point at(double station) {
        int i = segment(station);
        Point from = points.get(i);
        Point to = points.get(i + 1);
        double share = Math.max(0, Math.min(1, (station - stations[i]) / (stations[i + 1] - stations[i])));
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** The station over x; at a step, that of its right side. */
    public double station(double x) {
        int i = segmentOver(x);
        double run = points.get(i + 1).x() - points.get(i).x();
        double share = run > 0 ? Math.max(0, Math.min(1, (x - points.get(i).x()) / run)) : 1;
        return stations[i] + share * (stations[i + 1] - stations[i]);
    }

    /** The station of a point of the ground, which may lie on a step. */
    double station(Point point) {
        int i = segmentOver(point.x() + 1e-9 * length());
        if (i > 0
                && points.get(i - 1).x() == points.get(i).x()
                && point.x() - points.get(i).x() < 1e-9 * length()) {
            return stations[i - 1] + Math.min(stations[i] - stations[i - 1], point.distanceTo(points.get(i - 1)));
        }
        return station(point.x());
    }

    public double level(double x) {
        return at(station(x)).y();
    }

    /** The station at which a ray from under the ground comes out; empty if it leaves the section first. */
    OptionalDouble pierced(Point from, double direction) {
        double cos = Degrees.cos(direction);
        double sin = Degrees.sin(direction);
        if (Math.abs(cos) < 1e-12) {
            return OptionalDouble.of(station(from.x()));
        }
        int step = cos > 0 ? 1 : -1;
        int first = segmentOver(from.x());
        for (int i = first; i >= 0 && i < points.size() - 1; i += step) {
            int far = step > 0 ? i + 1 : i;
            double overFar = over(points.get(far), from, sin / cos);
            if (overFar <= 0) {
                double near = i == first ? station(from.x()) : stations[far - step];
                double overNear = Math.max(0, over(at(near), from, sin / cos));
                return OptionalDouble.of(
                        overNear == 0 ? near : near + (stations[far] - near) * overNear / (overNear - overFar));
            }
        }
        return OptionalDouble.empty();
    }

    /** The vertices strictly between two stations, from the first to the second. */
    List<Point> between(double from, double to) {
        return IntStream.range(0, stations.length)
                .filter(i -> stations[i] > from && stations[i] < to)
                .mapToObj(points::get)
                .toList();
    }

    private static double over(Point point, Point from, double slope) {
        return point.y() - from.y() - slope * (point.x() - from.x());
    }

    private int segmentOver(double x) {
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
        return low;
    }
}
