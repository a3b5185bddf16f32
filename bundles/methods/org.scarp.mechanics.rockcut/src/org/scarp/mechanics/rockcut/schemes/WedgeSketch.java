package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.slope.ShearStrength;

/** Draws a wedge. Its vectors run from the apex: along the face to the right, into the hill, and up. */
final class WedgeSketch {
    /** An oblique view: lengths along the face and heights are true, and depth recedes to the upper right. */
    private static final double RECEDE_RIGHT = 0.3;

    private static final double RECEDE_UP = 0.4;
    private static final Term LENGTH = Term.metres("length", "", Text.EMPTY);

    private WedgeSketch() {}

    /**
     * @param back where the line of intersection reaches the top
     * @param corners where the two planes cross the crest
     */
    static List<Sketch> of(Vector back, List<Vector> corners, List<Text> names, Term term) {
        return List.of(
                view(back, corners, names, term), section(back, corners.get(0).north(), term));
    }

    private static Sketch view(Vector back, List<Vector> corners, List<Text> names, Term term) {
        double height = back.up();
        double crest = corners.get(0).north();
        DoubleSummaryStatistics span = DoubleStream.of(
                        0, back.east(), corners.get(0).east(), corners.get(1).east())
                .summaryStatistics();
        double left = span.getMin() - 0.35 * height;
        double right = span.getMax() + 0.35 * height;
        double depth = back.north() + 0.3 * height;
        Point apex = seen(0, 0, 0);
        Point far = seen(back);
        Point first = seen(corners.get(0));
        Point second = seen(corners.get(1));
        Point crestLeft = seen(left, crest, height);
        Point crestRight = seen(right, crest, height);
        List<Sketch.Shape> shapes = new ArrayList<>(List.of(
                new Sketch.Area(
                        Sketch.Role.GROUND, List.of(seen(left, 0, 0), seen(right, 0, 0), crestRight, crestLeft)),
                new Sketch.Area(
                        Sketch.Role.CONSTRUCTION,
                        List.of(crestLeft, crestRight, seen(right, depth, height), seen(left, depth, height))),
                new Sketch.Area(Sketch.Role.SLIP_SURFACE, List.of(apex, first, second)),
                new Sketch.Area(Sketch.Role.SLIP_SURFACE, List.of(far, first, second)),
                new Sketch.Line(Sketch.Role.SLIP_SURFACE, List.of(apex, first, far, second, apex)),
                new Sketch.Line(Sketch.Role.THRUST_LINE, List.of(apex, far)),
                new Sketch.Dimension(seen(right, crest, 0), crestRight, -2, term.equalTo(height)),
                new Sketch.Line(Sketch.Role.CONSTRUCTION, List.of(seen(right, 0, 0), seen(right, crest, 0))),
                new Sketch.Dimension(
                        first,
                        second,
                        0,
                        LENGTH.of(
                                Math.abs(corners.get(0).east() - corners.get(1).east())))));
        for (int i = 0; i < 2; i++) {
            Point corner = seen(corners.get(i));
            shapes.add(
                    new Sketch.Dot(Sketch.Role.JOINT, new Point(corner.x() * 0.55, corner.y() * 0.55), names.get(i)));
        }
        shapes.add(new Sketch.Label(
                Sketch.Role.CONSTRUCTION, seen(left + 0.2 * height, crest / 6, height / 6), Messages.FACE));
        shapes.add(new Sketch.Label(
                Sketch.Role.CONSTRUCTION, seen(left + 0.4 * height, depth - 0.2 * height, height), Messages.TOP));
        return new Sketch(
                "wedge", Text.format("{0}. {1}", Scheme.XI.title(), Messages.WEDGE_VIEW), Sketch.Kind.DIAGRAM, shapes);
    }

    /** In the vertical plane of the intersection, where the face shows its apparent angle. */
    private static Sketch section(Vector back, double crest, Term term) {
        double height = back.up();
        Point top = new Point(Math.hypot(back.east(), back.north()), height);
        double apparent = Math.toDegrees(Math.atan2(height, Math.max(0, crest) * top.x() / back.north()));
        Plane line = new Plane(back.plunge(), new ShearStrength(0, 0));
        Slip slip = new Slip(
                new Face(height, apparent),
                List.of(Slip.TOE, top),
                top,
                Optional.empty(),
                List.of(new Slip.Joint(Wedge.PLUNGE, line, Slip.TOE, top)));
        return SlipSketch.of(
                slip, "scheme-XI", Messages.ALONG_INTERSECTION.with(Scheme.XI.title()), term, Optional.empty());
    }

    private static Point seen(Vector place) {
        return seen(place.east(), place.north(), place.up());
    }

    private static Point seen(double along, double depth, double up) {
        return new Point(along + RECEDE_RIGHT * depth, up + RECEDE_UP * depth);
    }
}
