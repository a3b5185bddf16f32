package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.model.support.Labels;

/** Draws a method's sketch, or a field on its mesh. */
public final class SketchPicture {
    private static final int FIELD_CLASSES = 10;

    private SketchPicture() {}

    public static Picture of(Sketch sketch, double width, double mostHeight, Locale locale) {
        return framed(
                points(sketch),
                sketch.title(),
                List.of(),
                width,
                mostHeight,
                locale,
                (sheet, view) -> draw(sketch, sheet, view, locale));
    }

    /** A diagram under its title, without scales. */
    public static Picture unframed(Sketch sketch, double width, double height, Locale locale) {
        Sheet sheet = new Sheet();
        sheet.boldText(width / 2, 10, sketch.title().in(locale), 0.5, Colours.INK);
        draw(sketch, sheet, Viewport.fit(points(sketch), width, height, new Viewport.Margins(16, 32, 16, 12)), locale);
        return sheet.picture(width, height);
    }

    /** Each triangle takes the colour of its mean value. */
    public static Picture of(Field field, double width, double mostHeight, Locale locale) {
        List<Point> nodes = field.mesh().nodes();
        Bounds range = Bounds.of(IntStream.range(0, nodes.size())
                .mapToObj(node -> new Point(field.at(node), 0))
                .toList());
        Unit shown = UnitSystem.of(locale).shown(field.unit());
        double perUnit = field.unit().convert(1, shown);
        double size = Ticks.step(range.width() * perUnit / FIELD_CLASSES);
        double first = Math.floor(range.minX() * perUnit / size);
        int classes = (int) Math.max(1, Math.ceil(range.maxX() * perUnit / size) - first);
        List<Legend.Entry> legend = IntStream.range(0, classes)
                .mapToObj(i -> new Legend.Entry(
                        Numbers.brief((first + i) * size, locale) + " … "
                                + Numbers.brief((first + i + 1) * size, locale),
                        Colours.ramp(i / Math.max(1.0, classes - 1)),
                        false))
                .toList();
        return framed(
                nodes, Labels.withUnit(field.title(), shown), legend, width, mostHeight, locale, (sheet, view) -> {
                    for (Mesh.Triangle triangle : field.mesh().triangles()) {
                        double mean = (field.at(triangle.a()) + field.at(triangle.b()) + field.at(triangle.c())) / 3;
                        int colour = legend.get(
                                        Math.max(0, Math.min(classes - 1, (int) (mean * perUnit / size - first))))
                                .colour();
                        sheet.polygon(
                                colour,
                                Picture.Pen.solid(colour, 1),
                                view.toPixels(List.of(
                                        nodes.get(triangle.a()), nodes.get(triangle.b()), nodes.get(triangle.c()))));
                    }
                });
    }

    /** The title of a sketch that starts with a dashed line, in that line's colour. */
    static Optional<Legend.Entry> legendEntry(Sketch sketch, Locale locale) {
        return sketch.shapes().stream()
                .findFirst()
                .filter(Sketch.Line.class::isInstance)
                .map(shape -> pen(((Sketch.Line) shape).role()))
                .filter(Picture.Pen::dashed)
                .map(pen -> new Legend.Entry(sketch.title().in(locale), pen.colour(), true));
    }

    static void draw(Sketch sketch, Sheet sheet, Viewport view, Locale locale) {
        for (Sketch.Shape shape : sketch.shapes()) {
            List<Point> points = view.toPixels(points(shape));
            if (shape instanceof Sketch.Line line) {
                sheet.line(pen(line.role()), points);
            } else if (shape instanceof Sketch.Area area) {
                int colour = pen(area.role()).colour();
                sheet.polygon(Colours.mix(colour, Colours.PAPER, 0.75), Picture.Pen.solid(colour, 1), points);
            } else if (shape instanceof Sketch.Arrow arrow) {
                sheet.arrow(pen(arrow.role()), points.get(0), points.get(1));
            } else if (shape instanceof Sketch.Label label) {
                if (label.role() == Sketch.Role.CONSTRUCTION || label.role() == Sketch.Role.OTHER_SURFACE) {
                    sheet.textIfFree(
                            points.get(0),
                            label.text().in(locale),
                            0.5,
                            label.role() == Sketch.Role.CONSTRUCTION ? Colours.INK : Colours.SELECTION);
                } else {
                    sheet.boldText(
                            points.get(0).x(),
                            points.get(0).y(),
                            label.text().in(locale),
                            0.5,
                            pen(label.role()).colour());
                }
            }
        }
    }

    private static Picture framed(
            List<Point> extent,
            Text title,
            List<Legend.Entry> legend,
            double width,
            double mostHeight,
            Locale locale,
            BiConsumer<Sheet, Viewport> content) {
        Viewport view = Viewport.fitWidth(extent, width, mostHeight, ScaleFrame.margins(legend, width, 24));
        Sheet sheet = new Sheet();
        ScaleFrame frame = new ScaleFrame(view, legend, locale);
        frame.drawGrid(sheet);
        content.accept(sheet, view);
        frame.drawScales(sheet);
        sheet.boldText(ScaleFrame.LEFT + 8, 10, title.in(locale), 0, Colours.INK);
        return sheet.picture(view.width(), view.height());
    }

    private static List<Point> points(Sketch sketch) {
        return sketch.shapes().stream().flatMap(shape -> points(shape).stream()).toList();
    }

    private static List<Point> points(Sketch.Shape shape) {
        if (shape instanceof Sketch.Line line) {
            return line.points();
        }
        if (shape instanceof Sketch.Area area) {
            return area.points();
        }
        return shape instanceof Sketch.Arrow arrow
                ? List.of(arrow.from(), arrow.to())
                : List.of(((Sketch.Label) shape).at());
    }

    private static Picture.Pen pen(Sketch.Role role) {
        return switch (role) {
            case GROUND -> Picture.Pen.solid(Colours.BOUNDARY, 1.5);
            case WATER -> Picture.Pen.solid(Colours.WATER, 1.5);
            case SLIP_SURFACE -> Picture.Pen.solid(Colours.SLIP, 2.5);
            case OTHER_SURFACE -> new Picture.Pen(Colours.SELECTION, 1.2, true);
            case THRUST_LINE -> new Picture.Pen(Colours.LOAD, 1.2, true);
            case FLOW_LINE -> new Picture.Pen(Colours.WATER, 0.8, false);
            case VECTOR -> new Picture.Pen(Colours.INK, 0.7, false);
            case STRUCTURE -> Picture.Pen.solid(Colours.STRUCTURE, 3);
            case FORCE -> Picture.Pen.solid(Colours.LOAD, 2.5);
            case CONSTRUCTION -> Picture.Pen.solid(Colours.HELPER, 0.7);
        };
    }
}
