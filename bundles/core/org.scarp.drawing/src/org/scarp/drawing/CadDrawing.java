package org.scarp.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;

/** A drawing for CAD: layers of lines and texts, with y up. */
public final class CadDrawing {
    private final boolean inMetres;
    private final Map<String, Layer> layers = new LinkedHashMap<>();

    /** Something on a layer. */
    public sealed interface Entity {}

    /** A line through points. A closed one does not repeat its first point. */
    public record Polyline(List<Point> points, boolean closed) implements Entity {}

    /** A filled triangle or quadrilateral, such as the head of an arrow. */
    public record Solid(List<Point> corners) implements Entity {}

    /**
     * A line of text, centred vertically on a point.
     *
     * @param anchor the share of its width that lies left of the point
     */
    public record Note(Point at, String text, double height, double anchor) implements Entity {}

    /** A layer, whose entities are drawn with its pen. */
    public record Layer(String name, Picture.Pen pen, List<Entity> entities) {}

    /** @param inMetres false for a chart or diagram, whose coordinates have no unit */
    CadDrawing(boolean inMetres) {
        this.inMetres = inMetres;
    }

    public boolean inMetres() {
        return inMetres;
    }

    public List<Layer> layers() {
        return List.copyOf(layers.values());
    }

    /** The first pen that is given for a layer stays. */
    void add(String layer, Picture.Pen pen, Entity entity) {
        layers.computeIfAbsent(layer, name -> new Layer(name, pen, new ArrayList<>()))
                .entities()
                .add(entity);
    }

    /** A line that ends where it starts is closed. */
    void line(String layer, Picture.Pen pen, List<Point> points) {
        boolean closed = points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
        if (points.size() > 1) {
            add(layer, pen, new Polyline(closed ? points.subList(0, points.size() - 1) : points, closed));
        }
    }

    Bounds bounds() {
        return Bounds.of(layers.values().stream()
                .flatMap(layer -> layer.entities().stream())
                .flatMap(entity -> entity instanceof Polyline line
                        ? line.points().stream()
                        : entity instanceof Solid solid ? solid.corners().stream() : Stream.of(((Note) entity).at()))
                .toList());
    }
}
