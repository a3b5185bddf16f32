package org.scarp.io.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.scarp.api.geometry.Point;
import org.scarp.io.dxf.Trace;

/**
 * Closes the gaps between lines. Only a free end, or a free corner of an outline, moves, so a wide tolerance neither
 * coarsens curves nor swallows thin layers.
 */
final class Joints {
    /** Closer than this, in metres, any two points or lines are one. */
    private static final double FINE = 0.01;

    /** A move may leave another line's end free again. */
    private static final int ROUNDS = 3;

    private final List<List<Point>> lines;
    private final double tolerance;
    private final Sides sides;

    /** The vertices that have moved in this round, and the places that they went to. */
    private final Set<Coordinate> left = new HashSet<>();

    private final Set<Coordinate> met = new HashSet<>();

    private Joints(List<Trace> traces, double tolerance) {
        lines = traces.stream()
                .flatMap(trace -> trace.lines().stream())
                .<List<Point>>map(ArrayList::new)
                .toList();
        this.tolerance = tolerance;
        sides = Sides.of(traces);
    }

    /** The part of a tolerance that holds for every vertex. */
    static double fine(double tolerance) {
        return Math.min(FINE, tolerance);
    }

    /** Later lines go to earlier ones, rather than the other way round. */
    static List<Trace> close(List<Trace> traces, double tolerance) {
        List<Trace> closed = traces;
        for (int round = 0; round < ROUNDS; round++) {
            Joints joints = new Joints(closed, tolerance);
            for (int line = joints.lines.size() - 1; line >= 0; line--) {
                joints.join(line);
            }
            if (joints.left.isEmpty()) {
                break;
            }
            Iterator<List<Point>> moved = joints.lines.iterator();
            closed = closed.stream()
                    .map(trace -> new Trace(
                            trace.layer(),
                            trace.lines().stream().map(line -> moved.next()).toList(),
                            trace.filled()))
                    .toList();
        }
        return closed;
    }

    private void join(int line) {
        List<Point> points = lines.get(line);
        int last = points.size() - 1;
        if (Trace.isClosed(points)) {
            IntStream.range(0, last).forEach(index -> move(line, index));
            points.set(last, points.get(0));
        } else if (last > 2 && points.get(0).distanceTo(points.get(last)) <= tolerance && isLong(points)) {
            left.add(coordinate(points.set(last, points.get(0))));
        } else {
            move(line, 0);
            move(line, last);
        }
    }

    private boolean isLong(List<Point> points) {
        return points.stream().anyMatch(point -> point.distanceTo(points.get(0)) > 2 * tolerance);
    }

    /** To the nearest other line: to its vertex if one is within the tolerance, else to its side. */
    private void move(int line, int index) {
        Coordinate place = coordinate(lines.get(line).get(index));
        Optional<LineSegment> nearest = sides.near(place, tolerance).stream()
                .filter(side -> side.line() != line)
                .map(Sides.Side::segment)
                .filter(side -> !left.contains(side.p0) && !left.contains(side.p1))
                .findFirst();
        if (met.contains(place) || nearest.isEmpty() || nearest.get().distance(place) < 1e-9) {
            return;
        }
        LineSegment side = nearest.get();
        Coordinate vertex = side.p0.distance(place) < side.p1.distance(place) ? side.p0 : side.p1;
        // What touches a side already stays at its place along it.
        double reach = side.distance(place) <= fine(tolerance) ? fine(tolerance) : tolerance;
        Coordinate target = vertex.distance(place) <= reach ? vertex : side.closestPoint(place);
        left.add(place);
        met.add(target);
        lines.get(line).set(index, Sides.point(target));
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}
