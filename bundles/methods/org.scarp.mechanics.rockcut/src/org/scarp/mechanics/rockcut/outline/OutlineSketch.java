package org.scarp.mechanics.rockcut.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.Term;

/** Draws an outline with its dimensions. What the guidelines give no size for has no dimension. */
final class OutlineSketch {
    private static final Point TOE = new Point(0, 0);
    private static final double DITCH_DEPTH = 0.6;
    private static final double DITCH_BOTTOM = 0.4;
    private static final double UNKNOWN_BOTTOM = 3;
    private static final double TRACK_SHOWN = 3;

    private final List<Point> ground = new ArrayList<>();
    private final List<Sketch.Shape> marks = new ArrayList<>();

    private OutlineSketch() {}

    static Sketch of(Outline outline, Text title) {
        OutlineSketch sketch = new OutlineSketch();
        if (outline.foot() instanceof Outline.Trench trench) {
            sketch.drawTrench(trench, outline.ratio());
        } else if (outline.foot() instanceof Outline.Shelf shelf) {
            sketch.drawShelf(shelf.width());
        }
        return sketch.finish(outline, title);
    }

    private void drawTrench(Outline.Trench trench, double ratio) {
        double depth = trench.depth();
        Point far = new Point(-depth * ratio, -depth);
        Point near = new Point(far.x() - trench.bottom().orElse(UNKNOWN_BOTTOM), -depth);
        Point edge = new Point(near.x() - depth * trench.trackRatio(), 0);
        ground.addAll(List.of(edge, near, far));
        marks.add(new Sketch.Dimension(
                near, far, -1, trench.bottom().<Text>map(Outline.BOTTOM::of).orElse(Text.of("?"))));
        marks.add(new Sketch.Dimension(new Point(edge.x(), -depth), edge, 1, Outline.DEPTH.of(depth)));
        marks.add(new Sketch.Label(
                Sketch.Role.VECTOR, new Point((edge.x() + near.x()) / 2 + 0.8, 0.5), ratio(trench.trackRatio())));
    }

    private void drawShelf(double width) {
        double side = DITCH_DEPTH * Outline.SOIL_RATIO;
        Point lip = new Point(-width, 0);
        Point far = new Point(lip.x() - side, -DITCH_DEPTH);
        ground.addAll(List.of(
                new Point(far.x() - DITCH_BOTTOM - side, 0),
                new Point(far.x() - DITCH_BOTTOM, -DITCH_DEPTH),
                far,
                lip));
        marks.add(new Sketch.Dimension(lip, TOE, -2, Outline.SHELF.of(width)));
        marks.add(
                new Sketch.Label(Sketch.Role.CONSTRUCTION, new Point(far.x() - DITCH_BOTTOM / 2, 0.6), Messages.DITCH));
    }

    private Sketch finish(Outline outline, Text title) {
        double height = outline.height();
        double coverRatio = Math.max(Outline.SOIL_RATIO, outline.ratio());
        Point rockTop = new Point((height - outline.cover()) * outline.ratio(), height - outline.cover());
        Point crest = new Point(rockTop.x() + outline.cover() * coverRatio, height);
        double left = ground.get(0).x() - Math.max(TRACK_SHOWN, 0.3 * height);
        double right = crest.x() + Math.max(1, 0.3 * height);
        double floor = -2 - 0.1 * height;
        ground.add(0, new Point(left, 0));
        ground.addAll(List.of(TOE, rockTop, crest, new Point(right, height)));
        List<Sketch.Shape> shapes = new ArrayList<>();
        shapes.add(new Sketch.Area(
                Sketch.Role.GROUND,
                Stream.concat(ground.stream(), Stream.of(new Point(right, floor), new Point(left, floor)))
                        .toList()));
        if (outline.cover() > 0) {
            Point under = new Point(right, rockTop.y());
            shapes.add(new Sketch.Area(Sketch.Role.DEBRIS, List.of(rockTop, crest, new Point(right, height), under)));
            marks.add(new Sketch.Dimension(rockTop, crest, 0, ratio(coverRatio)));
            marks.add(new Sketch.Dimension(under, new Point(right, height), 1, Outline.DEPTH.of(outline.cover())));
        }
        shapes.add(new Sketch.Line(Sketch.Role.STRUCTURE, ground));
        shapes.addAll(marks);
        if (rockTop.y() > 0) {
            shapes.add(new Sketch.Dimension(TOE, rockTop, 0, ratio(outline.ratio())));
        }
        shapes.add(
                new Sketch.Dimension(new Point(right, 0), new Point(right, height), -1, Term.HEIGHT.equalTo(height)));
        if (crest.x() > 0) {
            shapes.add(new Sketch.Dimension(new Point(0, height), crest, 1, Outline.SHELF.of(crest.x())));
        }
        shapes.add(new Sketch.Label(Sketch.Role.CONSTRUCTION, new Point(left + 1, 0.6), Messages.TRACK));
        return new Sketch("outline", title, Sketch.Kind.IN_METRES, shapes);
    }

    private static Text ratio(double ratio) {
        return ratio == 0 ? Text.of("90°") : Text.format("1:{0}", ratio);
    }
}
