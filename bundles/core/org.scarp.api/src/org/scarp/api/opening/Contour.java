package org.scarp.api.opening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;

/**
 * The outline of an opening, in metres. A circle has its centre at the origin, and an arch or a rectangle the middle of
 * its floor. The factories throw a {@link Refusal} for sizes that make no outline.
 */
public final class Contour {
    private static final int MOST_POINTS = 500;
    private static final int CIRCLE_SIDES = 96;
    private static final double LEAST_SIDE = 0.01;
    private static final double LEAST_AREA = 0.1;

    private final List<Point> points;
    private final double area;
    private final boolean circle;

    private Contour(List<Point> points, double area, boolean circle) {
        this.points = List.copyOf(points);
        this.area = area;
        this.circle = circle;
    }

    public static Contour circle(double diameter) {
        return new Contour(
                arc(0, diameter / 2, 0, 2 * Math.PI).subList(0, CIRCLE_SIDES), Math.PI * diameter * diameter / 4, true);
    }

    public static Contour rectangle(double width, double height) {
        double half = width / 2;
        return new Contour(
                List.of(new Point(-half, 0), new Point(half, 0), new Point(half, height), new Point(-half, height)),
                width * height,
                false);
    }

    /** Upright walls under a circular vault; the height includes its rise. */
    public static Contour arch(double width, double height, double rise) {
        double half = width / 2;
        if (rise > Math.min(half, height)) {
            throw Refusal.invalidInput(Messages.VAULT_TOO_HIGH, rise, Math.min(half, height));
        }
        if (rise < LEAST_SIDE) {
            return rectangle(width, height);
        }
        double radius = (half * half + rise * rise) / (2 * rise);
        double angle = Math.atan2(half, radius - rise);
        List<Point> points = new ArrayList<>(arc(height - radius, radius, Math.PI / 2 - angle, 2 * angle));
        if (height - rise >= LEAST_SIDE) {
            points.addAll(List.of(new Point(-half, 0), new Point(half, 0)));
        }
        return new Contour(points, width * (height - rise) + radius * radius * angle - half * (radius - rise), false);
    }

    /** A polygon that runs either way. Points within a centimetre of the one before are left out. */
    public static Contour drawn(List<Point> given) {
        if (given.size() > MOST_POINTS) {
            throw Refusal.invalidInput(Messages.TOO_MANY_POINTS, MOST_POINTS);
        }
        List<Point> points = new ArrayList<>();
        for (Point point : given) {
            if (points.isEmpty() || point.distanceTo(points.get(points.size() - 1)) >= LEAST_SIDE) {
                points.add(point);
            }
        }
        if (points.size() > 1 && points.get(0).distanceTo(points.get(points.size() - 1)) < LEAST_SIDE) {
            points.remove(points.size() - 1);
        }
        requireSimple(points);
        double area = IntStream.range(2, points.size())
                .mapToDouble(i -> turn(points.get(0), points.get(i - 1), points.get(i)) / 2)
                .sum();
        if (Math.abs(area) < LEAST_AREA) {
            throw Refusal.invalidInput(Messages.NO_AREA, LEAST_AREA);
        }
        if (area < 0) {
            Collections.reverse(points);
        }
        return new Contour(points, Math.abs(area), false);
    }

    /** Anticlockwise, without the first point repeated. Arcs are given by chords. */
    public List<Point> points() {
        return points;
    }

    /** That of the true shape, not of its chords. */
    public double area() {
        return area;
    }

    public boolean isCircle() {
        return circle;
    }

    /** The radius of a circle of the same area. */
    public double radius() {
        return Math.sqrt(area / Math.PI);
    }

    /** The centroid. */
    public Point centre() {
        if (circle) {
            return new Point(0, 0);
        }
        Point first = points.get(0);
        double sum = 0;
        double x = 0;
        double y = 0;
        for (int i = 2; i < points.size(); i++) {
            double weight = turn(first, points.get(i - 1), points.get(i));
            sum += weight;
            x += weight * (points.get(i - 1).x() + points.get(i).x() - 2 * first.x()) / 3;
            y += weight * (points.get(i - 1).y() + points.get(i).y() - 2 * first.y()) / 3;
        }
        return new Point(first.x() + x / sum, first.y() + y / sum);
    }

    /** The highest level of the roof. */
    public double top() {
        return points.stream().mapToDouble(Point::y).max().orElseThrow();
    }

    private static List<Point> arc(double level, double radius, double from, double sweep) {
        int sides = 2 * (int) Math.max(2, Math.round(CIRCLE_SIDES * sweep / (4 * Math.PI)));
        return IntStream.rangeClosed(0, sides)
                .mapToDouble(i -> from + sweep * i / sides)
                .mapToObj(angle -> new Point(radius * Math.cos(angle), level + radius * Math.sin(angle)))
                .toList();
    }

    private static void requireSimple(List<Point> points) {
        int count = points.size();
        for (int i = 0; i < count; i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % count);
            for (int k = 2; k < count; k++) {
                Point start = points.get((i + k) % count);
                Point end = points.get((i + k + 1) % count);
                boolean crosses = turn(from, to, start) * turn(from, to, end) < 0
                        && turn(start, end, from) * turn(start, end, to) < 0;
                if (crosses || start.distanceTo(from, to) < LEAST_SIDE / 2) {
                    throw Refusal.invalidInput(
                            Finding.error(Messages.SELF_CROSSING, start).at(start));
                }
            }
        }
    }

    /** Twice the area of a triangle, which is negative if it runs clockwise. */
    private static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
