package org.scarp.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Ticks;

/**
 * Turns the pointer's place into the one that the user means: a vertex, a point level with or plumb under the last one,
 * a point on a line, or else round numbers.
 *
 * @param lines what can be snapped to, in metres; none leaves only the rounding
 * @param scale pixels to a metre
 */
public record Snapping(List<List<Point>> lines, double scale) {
    private static final double VERTEX_PIXELS = 7;
    private static final double LINE_PIXELS = 4;
    private static final double GRID_PIXELS = 3;

    /** What a point has snapped to. */
    public enum Kind {
        VERTEX,
        LINE,
        GRID
    }

    /** A point, with what it lies on. */
    public record Snap(Point point, Kind kind) {}

    /**
     * @param origin the last point of a line, or where a drag began; a coordinate that stays near it keeps its value
     * @param square whether to move from the origin along x or y only
     */
    public Snap snap(Point pointer, Optional<Point> origin, boolean square) {
        double reach = (lines.isEmpty() ? 0.5 : LINE_PIXELS) / scale;
        double dx = origin.map(from -> Math.abs(pointer.x() - from.x())).orElse(Double.POSITIVE_INFINITY);
        double dy = origin.map(from -> Math.abs(pointer.y() - from.y())).orElse(Double.POSITIVE_INFINITY);
        boolean plumb = dx <= reach || square && dx < dy;
        boolean level = dy <= reach || square && dy < dx;
        Optional<Point> vertex = lines.stream()
                .flatMap(List::stream)
                .filter(point -> Snapping.isNear(pointer, point, point, VERTEX_PIXELS / scale)
                        && !origin.equals(Optional.of(point)))
                .min(Comparator.comparingDouble(pointer::distanceTo));
        if (vertex.isPresent() && !square) {
            return new Snap(vertex.get(), Kind.VERTEX);
        }
        Point free = new Point(
                plumb ? origin.orElseThrow().x() : round(pointer.x()),
                level ? origin.orElseThrow().y() : round(pointer.y()));
        Optional<Point> onLine = Optional.empty();
        double nearest = reach;
        for (List<Point> line : plumb && level ? List.<List<Point>>of() : lines) {
            for (int i = 1; i < line.size(); i++) {
                if (isNear(pointer, line.get(i - 1), line.get(i), nearest)) {
                    Optional<Point> on = cross(line.get(i - 1), line.get(i), free, plumb, level)
                            .filter(point -> point.distanceTo(pointer) <= 3 * reach);
                    if (on.isPresent()) {
                        onLine = on;
                        nearest = pointer.distanceTo(line.get(i - 1), line.get(i));
                    }
                }
            }
        }
        return onLine.map(point -> new Snap(point, Kind.LINE)).orElse(new Snap(free, Kind.GRID));
    }

    /** The roundest number that is within a few pixels. */
    public double round(double metres) {
        BigDecimal step = new BigDecimal(
                Math.max(0.001, Ticks.step((lines.isEmpty() ? 0.5 : GRID_PIXELS) / scale)), new MathContext(1));
        return BigDecimal.valueOf(metres)
                .divide(step, 0, RoundingMode.HALF_UP)
                .multiply(step)
                .doubleValue();
    }

    public static double millimetres(double metres) {
        return Math.rint(metres * 1000) / 1000 + 0.0;
    }

    /** A sum as it would be done on paper, without the noise of binary fractions. */
    static double sum(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }

    /** The point of a segment with the place's x, or on a steep one with its y. */
    static Point onto(Point from, Point to, Point place) {
        return cross(from, to, place, false, false).orElse(place.distanceTo(from) < place.distanceTo(to) ? from : to);
    }

    static boolean isNear(Point place, Point from, Point to, double reach) {
        return place.x() >= Math.min(from.x(), to.x()) - reach
                && place.x() <= Math.max(from.x(), to.x()) + reach
                && place.distanceTo(from, to) <= reach;
    }

    private static Optional<Point> cross(Point from, Point to, Point place, boolean keepX, boolean keepY) {
        double run = to.x() - from.x();
        double rise = to.y() - from.y();
        boolean byX = keepX || !keepY && Math.abs(run) >= Math.abs(rise);
        double share = byX ? (place.x() - from.x()) / run : (place.y() - from.y()) / rise;
        if (!(share >= 0 && share <= 1)) {
            return Optional.empty();
        }
        return Optional.of(
                byX
                        ? new Point(place.x(), rise == 0 ? from.y() : millimetres(from.y() + share * rise))
                        : new Point(run == 0 ? from.x() : millimetres(from.x() + share * run), place.y()));
    }
}
