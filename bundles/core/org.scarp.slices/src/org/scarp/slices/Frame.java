package org.scarp.slices;

import java.util.Comparator;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.SectionSnapshot;

/**
 * The coordinates in which slices are computed: x grows in the direction of sliding, and the origin lies at the
 * section, so that survey coordinates lose no digits.
 *
 * @param direction 1 if the mass slides towards +x of the section, else −1
 */
record Frame(double originX, double originY, int direction) {
    static Frame of(SectionSnapshot section, int direction) {
        List<Point> corners = section.regions().stream()
                .flatMap(region -> region.outline().stream())
                .toList();
        return new Frame(
                direction
                        * corners.stream()
                                .mapToDouble(point -> direction * point.x())
                                .min()
                                .orElseThrow(),
                corners.stream().mapToDouble(Point::y).min().orElseThrow(),
                direction);
    }

    double x(double sectionX) {
        return direction * (sectionX - originX);
    }

    Surface.Interval range(Surface.Interval sectionRange) {
        double one = x(sectionRange.from());
        double other = x(sectionRange.to());
        return new Surface.Interval(Math.min(one, other), Math.max(one, other));
    }

    Point local(Point point) {
        return new Point(x(point.x()), point.y() - originY);
    }

    /** A line that is monotone in x, from head to toe. */
    List<Point> line(List<Point> points) {
        return points.stream()
                .map(this::local)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    Point toSection(double x, double y) {
        return new Point(originX + direction * x, originY + y);
    }
}
