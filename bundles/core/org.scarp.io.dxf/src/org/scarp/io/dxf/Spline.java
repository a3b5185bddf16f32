package org.scarp.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A rational B-spline, evaluated by de Boor's algorithm. */
record Spline(int degree, double[] knots, List<Vector> controls, double[] weights) implements Figure {
    /** The highest that AutoCAD allows. */
    private static final int MOST_DEGREE = 25;

    private static final int MOST_HALVINGS = 7;

    /**
     * A closed curve is fitted as an open one that overlaps itself by so many points, whose ends then have no effect.
     */
    private static final int OVERLAP = 24;

    /**
     * From the groups of a SPLINE or of a hatch's edge, which differ only in the codes of degree and weights.
     *
     * @return empty if they do not define a curve
     */
    static Optional<Figure> read(Entity entity, int from, int to, int degree, int weightCode, boolean closed) {
        List<Vector> controls = entity.points(10, from, to);
        if (controls.isEmpty()) {
            return through(
                    entity.points(11, from, to), entity.points(12, from, to), entity.points(13, from, to), closed);
        }
        int count = controls.size();
        double[] knots = entity.all(40, from, to);
        double[] weights = entity.all(weightCode, from, to);
        boolean sound = degree >= 1
                && degree <= MOST_DEGREE
                && count > degree
                && knots.length == count + degree + 1
                && IntStream.range(1, knots.length).allMatch(i -> knots[i] >= knots[i - 1])
                && knots[count] > knots[degree]
                && (weights.length == 0 || weights.length == count)
                && DoubleStream.of(weights).allMatch(weight -> weight > 0);
        return sound ? Optional.of(new Spline(degree, knots, controls, weights)) : Optional.empty();
    }

    /**
     * The cubic through fit points, parametrised by chord length, as CAD programs draw it: with the given tangents at
     * its ends, or else with no curvature there.
     */
    private static Optional<Figure> through(List<Vector> given, List<Vector> start, List<Vector> end, boolean closed) {
        List<Vector> distinct = IntStream.range(0, given.size())
                .filter(i -> i == 0 || given.get(i).minus(given.get(i - 1)).length() > 0)
                .filter(i -> !closed
                        || i == 0
                        || i + 1 < given.size()
                        || !given.get(i).equals(given.get(0)))
                .mapToObj(given::get)
                .toList();
        if (distinct.size() < 2) {
            return Optional.empty();
        }
        int first = closed ? OVERLAP : 0;
        int spans = distinct.size() - (closed ? 0 : 1);
        List<Vector> points = IntStream.rangeClosed(-first, spans + first)
                .mapToObj(i -> distinct.get(Math.floorMod(i, distinct.size())))
                .toList();
        List<Vector> tangents = tangents(points, closed ? List.of() : start, closed ? List.of() : end);
        List<Vector> controls = new ArrayList<>(List.of(points.get(first)));
        for (int i = first; i < first + spans; i++) {
            double third = points.get(i + 1).minus(points.get(i)).length() / 3;
            controls.add(points.get(i).plus(tangents.get(i).times(third)));
            controls.add(points.get(i + 1).minus(tangents.get(i + 1).times(third)));
            controls.add(points.get(i + 1));
        }
        double[] knots = IntStream.range(0, controls.size() + 4)
                .mapToDouble(i -> Math.min(spans, Math.max(0, i - 1) / 3))
                .toArray();
        return Optional.of(new Spline(3, knots, controls, new double[0]));
    }

    /** Solves the tridiagonal equations of continuous curvature. */
    private static List<Vector> tangents(List<Vector> points, List<Vector> start, List<Vector> end) {
        int last = points.size() - 1;
        double[] upper = new double[last + 1];
        List<Vector> solved = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Vector behind = points.get(i).minus(points.get(Math.max(0, i - 1)));
            Vector ahead = points.get(Math.min(last, i + 1)).minus(points.get(i));
            double lower = i == 0 ? 0 : 1 / behind.length();
            upper[i] = i == last ? 0 : 1 / ahead.length();
            double diagonal = 2 * (lower + upper[i]);
            Vector right = behind.times(3 * lower * lower).plus(ahead.times(3 * upper[i] * upper[i]));
            List<Vector> fixed = i == 0 ? start : i == last ? end : List.of();
            if (!fixed.isEmpty() && fixed.get(0).length() > 0) {
                upper[i] = 0;
                solved.add(fixed.get(0).unit());
            } else {
                double pivot = diagonal - (i == 0 ? 0 : lower * upper[i - 1]);
                upper[i] /= pivot;
                solved.add(right.minus(i == 0 ? Vector.ZERO : solved.get(i - 1).times(lower))
                        .times(1 / pivot));
            }
        }
        for (int i = last - 1; i >= 0; i--) {
            solved.set(i, solved.get(i).minus(solved.get(i + 1).times(upper[i])));
        }
        return solved;
    }

    @Override
    public void trace(Axes axes, Track track) {
        for (int span = degree; span < controls.size() && !track.isFar(); span++) {
            double length = knots[span + 1] - knots[span];
            // As many pieces as the degree, so that no S-bend hides between the ends and the middle of one.
            for (int i = 0; i < degree && length > 0; i++) {
                double from = knots[span] + length * i / degree;
                double to = knots[span] + length * (i + 1) / degree;
                Vector start = axes.point(at(span, from));
                track.to(start);
                halve(axes, track, new Piece(span, from, to, start, axes.point(at(span, to))), 0);
            }
        }
    }

    @Override
    public int size() {
        return controls.size();
    }

    private record Piece(int span, double from, double to, Vector start, Vector end) {}

    private void halve(Axes axes, Track track, Piece piece, int depth) {
        double half = (piece.from + piece.to) / 2;
        Vector middle = axes.point(at(piece.span, half));
        Vector off = middle.minus(piece.start.plus(piece.end).times(0.5));
        if (depth < MOST_HALVINGS && !track.isFar() && Math.hypot(off.x(), off.y()) > Track.SAG / 2) {
            halve(axes, track, new Piece(piece.span, piece.from, half, piece.start, middle), depth + 1);
            halve(axes, track, new Piece(piece.span, half, piece.to, middle, piece.end), depth + 1);
        } else {
            track.to(piece.end);
        }
    }

    private Vector at(int span, double parameter) {
        Vector[] points = new Vector[degree + 1];
        double[] masses = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            masses[j] = weights.length == 0 ? 1 : weights[span - degree + j];
            points[j] = controls.get(span - degree + j).times(masses[j]);
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double left = knots[span - degree + j];
                double share = (parameter - left) / (knots[span + 1 + j - round] - left);
                points[j] = points[j - 1].times(1 - share).plus(points[j].times(share));
                masses[j] = masses[j - 1] * (1 - share) + masses[j] * share;
            }
        }
        return points[degree].times(1 / masses[degree]);
    }
}
