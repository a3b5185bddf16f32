package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.mechanics.slope.SchemeSection;
import org.scarp.mechanics.slope.ShearStrength;

/** Offers a scheme as a drawn section. */
public final class SlipSection {
    private static final int MOST_NODES = 25;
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
                Point end = joint.to().equals(slip.foot()) ? line.get(line.size() - 1) : joint.to();
                section.contact(
                        Messages.JOINT, joint.plane().strength().reduced(1 / reduction), List.of(joint.from(), end));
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

    /** The base with fewer nodes, carried on to the ground; the section's crack cuts it off again. */
    private static List<Point> line(Slip slip) {
        List<Point> base = slip.base();
        int stride = base.size() / MOST_NODES + 1;
        List<Point> line = IntStream.range(0, base.size())
                .filter(i -> i % stride == 0
                        || i == base.size() - 1
                        || slip.boundary().equals(Optional.of(base.get(i))))
                .mapToObj(base::get)
                .collect(Collectors.toCollection(ArrayList::new));
        Point foot = slip.foot();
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
