package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.SchemeSection;
import org.scarp.mechanics.slope.ShearStrength;

/** Offers a scheme as a drawn section. */
public final class SlipSection {
    private static final int MOST_NODES = 25;
    /** A section holds millimetres, and its slip line must not have a vertical part. */
    private static final double NEAREST_NODES = 0.003;
    /** With a cohesion of γ H, this gives the blocks a factor of about 10. */
    private static final double STRONG_FRICTION = 45;

    private SlipSection() {}

    /**
     * @param rock its strength before any reduction; if it is not known, the blocks are taken as strong
     * @param reduction what the strengths of the body's joints were divided by
     * @param waterDepth the depth of the water table below the top
     */
    public static Proposal of(
            Slip slip,
            Scheme scheme,
            double gamma,
            Optional<ShearStrength> rock,
            double reduction,
            double required,
            Optional<Double> waterDepth) {
        Face face = slip.face();
        double height = face.height();
        List<Point> line = line(slip);
        double left = -Math.ceil(height);
        double right = Math.ceil(Math.max(line.get(line.size() - 1).x(), face.crest()) + height);
        double bottom = Math.floor(line.stream().mapToDouble(Point::y).min().orElse(0) - 0.6 * height);
        Point crest = new Point(face.crest(), height);
        SchemeSection section = new SchemeSection("tsniis-" + scheme, Messages.SCHEME.with(scheme.toString()), required)
                .ground(
                        rock.isPresent() ? Messages.ROCK_MASS : Messages.STRONG_ROCK,
                        gamma,
                        rock.orElse(new ShearStrength(gamma * height, STRONG_FRICTION)),
                        List.of(new Point(left, 0), Slip.TOE, crest, new Point(right, height)),
                        bottom);
        for (Slip.Joint joint : slip.joints()) {
            if (!joint.term().equals(Plane.BACK_DIP)) {
                section.contact(
                        Messages.JOINT,
                        joint.plane().strength().reduced(1 / reduction),
                        List.of(joint.from(), end(joint, line, new Point(right, bottom), height)));
            }
        }
        waterDepth.map(depth -> height - depth).ifPresent(level -> {
            double low = Math.min(0, level);
            section.water(List.of(
                    new Point(left, low),
                    new Point(0, low),
                    new Point(Math.max(0.01, face.crest() * level / height), level),
                    new Point(right, level)));
        });
        return section.crack(face.level(slip.foot().x()) - slip.foot().y())
                .surface(line)
                .proposal();
    }

    /** A joint runs on past the body, to the ground or to the edge of the section. */
    private static Point end(Slip.Joint joint, List<Point> line, Point corner, double top) {
        if (!joint.from().equals(Slip.TOE)) {
            return line.get(line.size() - 1);
        }
        double slope = Degrees.tan(joint.plane().dip());
        double y = Math.max(corner.y(), Math.min(top, slope * corner.x()));
        return new Point(slope == 0 ? corner.x() : y / slope, y);
    }

    /** The base with fewer nodes, carried on to the ground; the section's crack cuts it off again. */
    private static List<Point> line(Slip slip) {
        List<Point> base = slip.base();
        Point foot = slip.foot();
        int stride = base.size() / MOST_NODES + 1;
        List<Point> line = new ArrayList<>(List.of(Slip.TOE));
        for (int i = 1; i < base.size(); i++) {
            Point node = base.get(i);
            boolean wanted =
                    i % stride == 0 || node.equals(foot) || slip.boundary().equals(Optional.of(node));
            if (wanted && node.x() > line.get(line.size() - 1).x() + NEAREST_NODES) {
                line.add(node);
            }
        }
        Point before = base.get(base.size() - 2);
        Face face = slip.face();
        double slope = (foot.y() - before.y()) / (foot.x() - before.x());
        if (face.level(foot.x()) - foot.y() > 1e-3) {
            // A flat base would never come out.
            double rise = slope > 0.05 ? slope : 2;
            double x = foot.x() + (face.height() - foot.y()) / rise;
            if (x < face.crest()) {
                x = (rise * foot.x() - foot.y()) / (rise - face.height() / face.crest());
            }
            line.add(new Point(x, face.level(x)));
        }
        return line;
    }
}
