package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.slope.Degrees;

/** Draws a sliding body to scale in its slope, with the sets that bound it. */
final class SlipSketch {
    private static final int JOINTS_IN_HEIGHT = 5;
    private static final Term CRACK = Term.metres("crack", "", Text.EMPTY);

    private final Slip slip;
    private final double height;
    private final double right;
    private final List<Sketch.Shape> shapes = new ArrayList<>();

    private SlipSketch(Slip slip) {
        this.slip = slip;
        height = slip.face().height();
        right = Math.max(slip.foot().x(), slip.face().crest()) + 0.4 * height;
    }

    static Sketch of(Slip slip, String key, Text title, Term height, Optional<Double> waterDepth) {
        SlipSketch sketch = new SlipSketch(slip);
        sketch.drawGround();
        sketch.drawBody();
        slip.joints().stream()
                .filter(joint -> !joint.term().equals(Wedge.PLUNGE))
                .forEach(sketch::drawSet);
        waterDepth.ifPresent(sketch::drawWater);
        sketch.drawSurface();
        sketch.annotate(height);
        return new Sketch(key, title, Sketch.Kind.IN_METRES, sketch.shapes);
    }

    private void drawGround() {
        double bottom = slip.base().stream().mapToDouble(Point::y).min().orElse(0) - 0.12 * height;
        double left = -0.15 * height;
        shapes.add(new Sketch.Area(
                Sketch.Role.GROUND,
                List.of(
                        new Point(left, 0),
                        Slip.TOE,
                        crest(),
                        new Point(right, height),
                        new Point(right, bottom),
                        new Point(left, bottom))));
    }

    private void drawBody() {
        List<Point> outline = new ArrayList<>(slip.base());
        outline.add(slip.exit());
        if (slip.exit().x() > crest().x()) {
            outline.add(crest());
        }
        shapes.add(new Sketch.Area(Sketch.Role.SLIP_SURFACE, outline));
    }

    private void drawSurface() {
        slip.boundary()
                .ifPresent(node -> shapes.add(new Sketch.Line(
                        Sketch.Role.THRUST_LINE, List.of(node, slip.face().over(node)))));
        shapes.add(new Sketch.Line(
                Sketch.Role.SLIP_SURFACE,
                Stream.concat(slip.base().stream(), Stream.of(slip.exit())).toList()));
    }

    /** A table that lies below the drawing is left out. */
    private void drawWater(double depth) {
        double level = height - depth;
        if (level >= slip.base().stream().mapToDouble(Point::y).min().orElse(0)) {
            Point onFace = new Point(Math.max(0, crest().x() * level / height), level);
            shapes.add(new Sketch.Line(
                    Sketch.Role.WATER, List.of(new Point(0, Math.min(0, level)), onFace, new Point(right, level))));
        }
    }

    /** Lines parallel to a joint. Their spacing means nothing. */
    private void drawSet(Slip.Joint joint) {
        double dx = Degrees.cos(joint.plane().dip());
        double dy = Degrees.sin(joint.plane().dip());
        double spacing = Math.max(height / JOINTS_IN_HEIGHT, right / 20);
        int count = (int) ((height + right) / spacing);
        for (int i = -count; i <= count; i++) {
            drawInRock(
                    new Point(joint.from().x() - i * spacing * dy, joint.from().y() + i * spacing * dx), dx, dy);
        }
    }

    private void drawInRock(Point through, double dx, double dy) {
        double alpha = slip.face().alpha();
        // Each side of the rock is a x + b y ≤ c.
        double[][] sides = {{0, 1, height}, {0, -1, 0}, {1, 0, right}, {-Degrees.sin(alpha), Degrees.cos(alpha), 0}};
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (double[] side : sides) {
            double rate = side[0] * dx + side[1] * dy;
            double room = side[2] - side[0] * through.x() - side[1] * through.y();
            if (Math.abs(rate) < 1e-9) {
                to = room < 0 ? Double.NEGATIVE_INFINITY : to;
            } else if (rate > 0) {
                to = Math.min(to, room / rate);
            } else {
                from = Math.max(from, room / rate);
            }
        }
        if (from < to) {
            shapes.add(new Sketch.Line(
                    Sketch.Role.JOINT,
                    DoubleStream.of(from, to)
                            .mapToObj(along -> new Point(through.x() + along * dx, through.y() + along * dy))
                            .toList()));
        }
    }

    private void annotate(Term term) {
        double alpha = slip.face().alpha();
        shapes.add(new Sketch.Dimension(new Point(right, 0), new Point(right, height), -1, term.equalTo(height)));
        shapes.add(new Sketch.Angle(crest(), 180, 180 + alpha, Term.ANGLE.equalTo(alpha)));
        double crack = slip.exit().y() - slip.foot().y();
        if (slip.exit().x() == slip.foot().x() && crack > 0.02 * height && alpha < 90) {
            shapes.add(new Sketch.Dimension(slip.foot(), slip.exit(), -1, CRACK.of(crack)));
        }
        for (Slip.Joint joint : slip.joints()) {
            double dip = joint.plane().dip();
            Point at = new Point(
                    0.6 * joint.from().x() + 0.4 * joint.to().x(),
                    0.6 * joint.from().y() + 0.4 * joint.to().y());
            // A back joint is named by its dip into the hill, which is positive.
            double named = joint.term().equals(Plane.BACK_DIP) ? -dip : dip;
            shapes.add(new Sketch.Angle(at, 0, dip, joint.term().equalTo(named)));
        }
    }

    private Point crest() {
        return new Point(slip.face().crest(), height);
    }
}
