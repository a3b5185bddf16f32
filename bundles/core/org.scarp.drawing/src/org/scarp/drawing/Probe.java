package org.scarp.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Field;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Reads a field at a point or along a line. */
public record Probe(Field field) {
    /** The share of a triangle, or of a line, that rounding may take. */
    private static final double SLACK = 1e-7;

    /** The part of a line in one triangle: x is the share of the line, and y the value. */
    private record Piece(Point start, Point end) {}

    /** Empty outside the mesh. */
    public Optional<Amount> at(Point place) {
        for (Mesh.Triangle triangle : field.mesh().triangles()) {
            double[] weights = weights(triangle, place);
            if (weights[0] >= -SLACK && weights[1] >= -SLACK && weights[2] >= -SLACK) {
                return Optional.of(new Amount(value(triangle, weights), field.unit()));
            }
        }
        return Optional.empty();
    }

    /** The field against the distance from the start. The curve breaks where the line leaves the mesh. */
    public Chart along(Point from, Point to) {
        List<Piece> pieces = field.mesh().triangles().stream()
                .flatMap(triangle -> piece(triangle, from, to).stream())
                .sorted(Comparator.comparingDouble(piece -> piece.start.x()))
                .toList();
        double length = from.distanceTo(to);
        List<List<Point>> curves = new ArrayList<>();
        double reached = -1;
        for (Piece piece : pieces) {
            if (piece.start.x() > reached + 1e3 * SLACK) {
                curves.add(new ArrayList<>());
            }
            // A line along an edge meets both of its triangles.
            if (piece.end.x() > reached + 1e2 * SLACK) {
                curves.get(curves.size() - 1)
                        .addAll(List.of(
                                new Point(piece.start.x() * length, piece.start.y()),
                                new Point(piece.end.x() * length, piece.end.y())));
                reached = piece.end.x();
            }
        }
        Text ends = Text.format("A {0} → B {1}", from, to);
        return new Chart(
                field.key(),
                field.title(),
                new Chart.Axis(Messages.FROM_START, Unit.METRE),
                new Chart.Axis(Text.EMPTY, field.unit()),
                curves.stream()
                        .map(curve -> new Chart.Series("profile", ends, curve))
                        .toList(),
                List.of());
    }

    /** Twice the area of a triangle, positive if it is anticlockwise. */
    static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private Optional<Piece> piece(Mesh.Triangle triangle, Point from, Point to) {
        double[] first = weights(triangle, from);
        double[] last = weights(triangle, to);
        double start = 0;
        double end = 1;
        for (int i = 0; i < 3; i++) {
            if (!(first[i] >= -SLACK || last[i] >= -SLACK)) {
                return Optional.empty();
            } else if (first[i] < -SLACK) {
                start = Math.max(start, first[i] / (first[i] - last[i]));
            } else if (last[i] < -SLACK) {
                end = Math.min(end, first[i] / (first[i] - last[i]));
            }
        }
        if (!(end - start > SLACK)) {
            return Optional.empty();
        }
        Point origin = new Point(0, value(triangle, first));
        Point goal = new Point(1, value(triangle, last));
        return Optional.of(new Piece(between(origin, goal, start), between(origin, goal, end)));
    }

    /** The barycentric coordinates of a place. Nothing lies in a triangle without area. */
    private double[] weights(Mesh.Triangle triangle, Point place) {
        Point a = field.mesh().nodes().get(triangle.a());
        Point b = field.mesh().nodes().get(triangle.b());
        Point c = field.mesh().nodes().get(triangle.c());
        double whole = turn(a, b, c);
        return Math.abs(whole) < 1e-12
                ? new double[] {-1, -1, -1}
                : new double[] {turn(b, c, place) / whole, turn(c, a, place) / whole, turn(a, b, place) / whole};
    }

    private double value(Mesh.Triangle triangle, double[] weights) {
        double base = field.at(triangle.a());
        return base + weights[1] * (field.at(triangle.b()) - base) + weights[2] * (field.at(triangle.c()) - base);
    }
}
