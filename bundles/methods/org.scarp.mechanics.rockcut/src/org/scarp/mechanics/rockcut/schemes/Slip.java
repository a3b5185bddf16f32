package org.scarp.mechanics.rockcut.schemes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.slope.Degrees;

/**
 * A sliding body in the section.
 *
 * @param base from the toe to the foot of the crack
 * @param exit where the crack meets the ground
 * @param boundary the foot of the vertical between two blocks
 */
public record Slip(Face face, List<Point> base, Point exit, Optional<Point> boundary, List<Joint> joints) {
    static final Point TOE = new Point(0, 0);

    /** At a limit, the body of a vertical face is infinitely thin. It is drawn with a crack no deeper than this. */
    static final double DEEPEST_CRACK = 0.9;

    /**
     * A joint that bounds the body.
     *
     * @param from where it leaves the toe or the node
     */
    public record Joint(Term term, Plane plane, Point from, Point to) {}

    /** One block on a plane through the toe, behind the worst vertical crack. */
    static Slip onPlane(Face face, double dip) {
        double share = Math.max(1 - DEEPEST_CRACK, Math.sqrt(Degrees.cot(face.alpha()) * Degrees.tan(dip)));
        Point foot = new Point(share * face.height() * Degrees.cot(dip), share * face.height());
        return new Slip(face, List.of(TOE, foot), face.over(foot), Optional.empty(), List.of());
    }

    Slip with(Joint... more) {
        return new Slip(
                face,
                base,
                exit,
                boundary,
                Stream.concat(joints.stream(), Stream.of(more)).toList());
    }

    Point foot() {
        return base.get(base.size() - 1);
    }
}
