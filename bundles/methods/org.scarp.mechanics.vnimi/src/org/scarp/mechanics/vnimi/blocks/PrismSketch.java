package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;

/** Draws the slip surface and the blocks of a prism, in the section's own coordinates. */
public final class PrismSketch {
    private static final int MOST_NUMBERED = 12;

    private PrismSketch() {}

    public static List<Sketch.Shape> shapes(Prism prism) {
        Frame frame = prism.massif().frame();
        GroundLine ground = prism.massif().ground();
        List<Sketch.Shape> shapes = new ArrayList<>();
        shapes.add(new Sketch.Line(Sketch.Role.SLIP_SURFACE, surface(prism)));
        for (int i = 1; i < prism.blocks().size(); i++) {
            Prism.Border border = prism.borders().get(i);
            shapes.add(new Sketch.Line(
                    Sketch.Role.VECTOR,
                    Stream.of(prism.nodes().get(i), border.knee(), ground.at(border.station()))
                            .map(frame::out)
                            .toList()));
        }
        for (int i = 0; i < prism.blocks().size() && prism.blocks().size() <= MOST_NUMBERED; i++) {
            List<Point> outline = new ArrayList<>(List.of(
                    prism.nodes().get(i),
                    prism.nodes().get(i + 1),
                    prism.borders().get(i + 1).knee()));
            double from = prism.borders().get(i + 1).station();
            double to = prism.borders().get(i).station();
            outline.add(ground.at(from));
            outline.addAll(ground.between(from, to));
            outline.addAll(List.of(ground.at(to), prism.borders().get(i).knee()));
            shapes.add(new Sketch.Label(
                    Sketch.Role.CONSTRUCTION, frame.out(centroid(outline)), Text.of(String.valueOf(i + 1))));
        }
        return shapes;
    }

    /** From the top of the crack to the exit. */
    public static List<Point> surface(Prism prism) {
        return Stream.concat(Stream.of(prism.entry()), prism.nodes().stream())
                .map(prism.massif().frame()::out)
                .toList();
    }

    private static Point centroid(List<Point> outline) {
        double area = 0;
        double x = 0;
        double y = 0;
        for (int i = 0; i < outline.size(); i++) {
            Point from = outline.get(i);
            Point to = outline.get((i + 1) % outline.size());
            double cross = from.x() * to.y() - to.x() * from.y();
            area += cross;
            x += (from.x() + to.x()) * cross;
            y += (from.y() + to.y()) * cross;
        }
        return Math.abs(area) < 1e-9 ? outline.get(0) : new Point(x / (3 * area), y / (3 * area));
    }
}
