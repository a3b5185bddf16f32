package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.api.section.Seepage;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;

/**
 * A body of draining soil on the dry side, in the profile's coordinates. Its top runs level from the face to an outer
 * edge, and then falls at 1 : m until it meets the ground.
 */
record Fill(Profile profile, double level, double edge, double m) {
    /** A boundary this near the ground lies on it. */
    private static final double ON_GROUND = 0.01;

    private Point start() {
        return profile.onDrySide(level);
    }

    private double top(double x) {
        return start().y() - Math.max(0, x - edge) / m;
    }

    /** The ground that it covers, from its start to its end. */
    private List<Point> underside() {
        List<Point> line = new ArrayList<>(List.of(start()));
        for (Point next : split(profile.ground, edge)) {
            Point last = line.get(line.size() - 1);
            if (next.x() < last.x() || line.size() == 1 && next.y() >= last.y()) {
                continue;
            }
            double before = top(last.x()) - last.y();
            double after = top(next.x()) - next.y();
            if (after <= 0) {
                line.add(between(last, next, before <= 0 ? 0 : before / (before - after)));
                break;
            }
            line.add(next);
        }
        return line;
    }

    /** Adds the stratum, and lifts the boundaries of seepage that it covers onto its top. */
    List<Proposal.Change> changes(Draft stratum) {
        List<Point> under = underside();
        double from = under.get(0).x();
        double to = under.get(under.size() - 1).x();
        List<Point> outline = new ArrayList<>(under);
        outline.add(new Point(to, Math.max(top(to), under.get(under.size() - 1).y())));
        if (edge < to) {
            outline.add(new Point(edge, top(edge)));
        }
        List<Proposal.Change> changes = new ArrayList<>();
        changes.add(new Proposal.Addition(stratum.vertices(turned(outline))));
        for (Seepage.Boundary boundary : profile.section.seepage().orElseThrow().boundaries()) {
            List<Point> line = split(split(split(turned(boundary.line()), from), Math.min(edge, to)), to);
            List<Point> lifted = line.stream()
                    .map(point ->
                            liesOn(point, under) ? new Point(point.x(), Math.max(point.y(), top(point.x()))) : point)
                    .toList();
            tag(boundary.condition())
                    .filter(tag -> !lifted.equals(line))
                    .ifPresent(tag -> changes.add(
                            new Proposal.Addition(Draft.element(tag, boundary.id(), Text.of(boundary.name()))
                                    .vertices(turned(lifted)))));
        }
        return changes;
    }

    /** Empty for a line that may lie inside the soil. */
    private static Optional<String> tag(Seepage.Condition condition) {
        if (condition instanceof Seepage.Head) {
            return Optional.of("headLine");
        }
        if (condition instanceof Seepage.Flux) {
            return Optional.of("fluxLine");
        }
        return condition.equals(new Seepage.Outlet(false)) ? Optional.of("seepageFace") : Optional.empty();
    }

    private List<Point> turned(List<Point> line) {
        return line.stream().map(profile::turned).toList();
    }

    private static boolean liesOn(Point point, List<Point> line) {
        return IntStream.range(1, line.size())
                .anyMatch(i -> point.distanceTo(line.get(i - 1), line.get(i)) < ON_GROUND);
    }

    /** The line with a vertex wherever it passes an x. */
    private static List<Point> split(List<Point> line, double x) {
        List<Point> points = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            if (Math.min(from.x(), to.x()) < x - 1e-3 && Math.max(from.x(), to.x()) > x + 1e-3) {
                points.add(between(from, to, (x - from.x()) / (to.x() - from.x())));
            }
            points.add(to);
        }
        return points;
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
