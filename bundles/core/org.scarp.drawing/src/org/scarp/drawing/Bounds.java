package org.scarp.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.scarp.api.geometry.Point;

/** The box around some points. It is never flat, so that it can be scaled. */
record Bounds(double minX, double minY, double maxX, double maxY) {
    static Bounds of(List<Point> points) {
        if (points.isEmpty()) {
            return new Bounds(0, 0, 1, 1);
        }
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Bounds(x.getMin(), y.getMin(), beyond(x), beyond(y));
    }

    private static double beyond(DoubleSummaryStatistics range) {
        double size = Math.abs(range.getMin());
        return range.getMax() - range.getMin() > 1e-9 * size
                ? range.getMax()
                : range.getMin() + Math.max(1, 1e-3 * size);
    }

    double width() {
        return maxX - minX;
    }

    double height() {
        return maxY - minY;
    }

    boolean overlaps(Bounds other) {
        return minX < other.maxX && other.minX < maxX && minY < other.maxY && other.minY < maxY;
    }
}
