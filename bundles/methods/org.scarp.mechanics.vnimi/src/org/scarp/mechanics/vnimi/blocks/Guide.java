package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Contact;
import org.scarp.api.section.Region;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * A weak line that a slip surface may follow, as far as it lies under the ground: a contact or the floor of a stratum.
 */
record Guide(Curve line, Mechanism.Bed bed) {
    /** As near as the slice methods let a base lie to a contact. */
    static final double NEAR = 0.01;

    static List<Guide> of(Massif massif) {
        List<Guide> guides = new ArrayList<>();
        for (Contact contact : massif.section().contacts()) {
            buried(massif, new Curve(massif.frame().in(contact.line())))
                    .forEach(line -> guides.add(new Guide(line, bed(contact))));
        }
        for (Region region : massif.section().regions()) {
            floors(massif, region)
                    .forEach(line -> guides.add(new Guide(line, new Mechanism.Bed(Optional.empty(), true))));
        }
        return guides;
    }

    static Mechanism.Bed bed(Contact contact) {
        return new Mechanism.Bed(
                Optional.of(new ShearStrength(
                        contact.strength().c(), contact.strength().phi())),
                true);
    }

    Point at(double x) {
        double inside = Math.max(line.firstX(), Math.min(line.lastX(), x));
        return new Point(inside, line.at(inside));
    }

    /** The x at which a line from a point first meets it, going into the mass. */
    OptionalDouble met(Point from, double dip) {
        DoubleUnaryOperator over = x -> from.y() + Degrees.tan(dip) * (x - from.x()) - line.at(x);
        double near = Math.max(from.x(), line.firstX());
        for (Point vertex : line.points()) {
            if (vertex.x() > near) {
                double before = over.applyAsDouble(near);
                double after = over.applyAsDouble(vertex.x());
                if (before > 0 && after <= 0) {
                    return OptionalDouble.of(near + (vertex.x() - near) * before / (before - after));
                }
                near = vertex.x();
            }
        }
        return OptionalDouble.empty();
    }

    /** The parts of a line that lie under the ground, from outcrop to outcrop. */
    private static List<Curve> buried(Massif massif, Curve line) {
        Pieces pieces = new Pieces(massif.hair());
        for (Column column : massif.columns()) {
            double from = Math.max(column.left(), line.firstX());
            double end = Math.min(column.right(), line.lastX());
            for (Point vertex : line.points()) {
                double to = Math.min(vertex.x(), end);
                if (to > from) {
                    double first = column.ground().at(from - column.left()) - line.at(from);
                    double last = column.ground().at(to - column.left()) - line.at(to);
                    if (Math.max(first, last) > 100 * massif.hair()) {
                        double outcrop = Math.max(from, Math.min(to, from + (to - from) * first / (first - last)));
                        double left = first < 0 ? outcrop : from;
                        double right = last < 0 ? outcrop : to;
                        pieces.add(new Point(left, line.at(left)), new Point(right, line.at(right)));
                    }
                    from = to;
                }
            }
        }
        return pieces.lines();
    }

    /** Where a stratum rests on nothing, on impenetrable rock, or on a soil that is stronger in some way. */
    private static List<Curve> floors(Massif massif, Region region) {
        Pieces pieces = new Pieces(massif.hair());
        for (Column column : massif.columns()) {
            List<Band> bands = column.bands();
            IntStream.range(0, bands.size())
                    .filter(i -> bands.get(i).region() == region)
                    .limit(1)
                    .filter(i -> !bands.get(i).isHard() && (i == 0 || isFirmer(bands.get(i - 1), bands.get(i))))
                    .mapToObj(i -> bands.get(i).bottom())
                    .forEach(floor -> pieces.add(
                            new Point(column.left(), floor.start()),
                            new Point(column.right(), floor.at(column.right() - column.left()))));
        }
        return pieces.lines();
    }

    private static boolean isFirmer(Band lower, Band upper) {
        return lower.isHard()
                || lower.tanPhi() > upper.tanPhi()
                || Band.general(lower.region().soil(), lower.state().strength()).c()
                        > Band.general(upper.region().soil(), upper.state().strength())
                                .c();
    }

    /** Joins segments that come from left to right into lines with no needless vertex. */
    private static final class Pieces {
        private final List<List<Point>> lines = new ArrayList<>();
        private final double tolerance;

        Pieces(double hair) {
            tolerance = hair / 10;
        }

        void add(Point from, Point to) {
            if (to.x() - from.x() <= tolerance) {
                return;
            }
            List<Point> line = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
            if (line.isEmpty() || line.get(line.size() - 1).distanceTo(from) > 1000 * tolerance) {
                lines.add(new ArrayList<>(List.of(from, to)));
            } else if (from.distanceTo(line.get(line.size() - 2), to) < tolerance) {
                line.set(line.size() - 1, to);
            } else {
                line.add(to);
            }
        }

        List<Curve> lines() {
            return lines.stream().filter(Curve::isFunction).map(Curve::new).toList();
        }
    }
}
