package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;

/** Draws a method's sketch. */
public final class SketchPicture {

    private static final double TITLE_HEIGHT = 24;
    private static final int FITTING_ROUNDS = 3;
    private static final int DEBRIS = 0xb5771d;

    private SketchPicture() {}

    public static Picture of(Sketch sketch, double width, double mostHeight, Locale locale) {
        if (sketch.kind() == Sketch.Kind.DIAGRAM) {
            return unframed(sketch, width, mostHeight, locale);
        }
        Viewport view = fit(
                sketch,
                ScaleFrame.margins(List.of(), width, TITLE_HEIGHT),
                margins -> Viewport.fitWidth(points(sketch), width, mostHeight, margins),
                locale);
        Sheet sheet = new Sheet();
        ScaleFrame frame = new ScaleFrame(view, List.of(), locale);
        frame.drawGrid(sheet);
        draw(sketch, sheet, view, locale);
        frame.drawScales(sheet);
        sheet.boldText(ScaleFrame.LEFT + 8, 10, sketch.title().in(locale), 0, Colours.INK);
        return sheet.picture(view.width(), view.height());
    }

    /** A diagram under its title, without scales. */
    public static Picture unframed(Sketch sketch, double width, double height, Locale locale) {
        Sheet sheet = new Sheet();
        sheet.boldText(width / 2, 10, sketch.title().in(locale), 0.5, Colours.INK);
        Viewport view = fit(
                sketch,
                new Viewport.Margins(16, 32, 16, 12),
                margins -> Viewport.fit(points(sketch), width, height, margins),
                locale);
        draw(sketch, sheet, view, locale);
        return sheet.picture(width, height);
    }

    /** Widens the margins until the texts and dimension lines, which do not scale, have room. */
    private static Viewport fit(
            Sketch sketch, Viewport.Margins least, Function<Viewport.Margins, Viewport> fitting, Locale locale) {
        Viewport.Margins margins = least;
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            Viewport view = fitting.apply(margins);
            Sheet trial = new Sheet();
            draw(sketch, trial, view, locale);
            List<Point> corners = trial.picture(0, 0).marks().stream()
                    .filter(Picture.Caption.class::isInstance)
                    .flatMap(mark -> corners((Picture.Caption) mark))
                    .toList();
            if (corners.isEmpty()) {
                break;
            }
            Bounds drawn = Bounds.of(view.toPixels(points(sketch)));
            Bounds written = Bounds.of(corners);
            double most = view.width() / 4;
            margins = new Viewport.Margins(
                    least.left() + Math.min(most, Math.max(0, drawn.minX() - written.minX() - 12)),
                    least.top() + Math.max(0, drawn.minY() - written.minY()),
                    least.right() + Math.min(most, Math.max(0, written.maxX() - drawn.maxX() - 12)),
                    least.bottom() + Math.max(0, written.maxY() - drawn.maxY() - 8));
        }
        return fitting.apply(margins);
    }

    private static Stream<Point> corners(Picture.Caption caption) {
        double width = Sheet.textWidth(caption.text());
        double left = caption.at().x() - caption.anchor() * width;
        return Stream.of(
                new Point(left, caption.at().y() - Picture.FONT_SIZE / 2.0),
                new Point(left + width, caption.at().y() + Picture.FONT_SIZE / 2.0));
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
        sketch.shapes().forEach(shape -> draw(shape, sheet, view, locale));
    }

    static void draw(Sketch.Shape shape, Sheet sheet, Viewport view, Locale locale) {
        List<Point> points = view.toPixels(points(shape));
        if (shape instanceof Sketch.Line line) {
            sheet.line(pen(line.role()), points);
        } else if (shape instanceof Sketch.Area area) {
            int colour = pen(area.role()).colour();
            double paper = area.role() == Sketch.Role.VOID ? 1 : 0.75;
            sheet.polygon(Colours.mix(colour, Colours.PAPER, paper), Picture.Pen.solid(colour, 1), points);
        } else if (shape instanceof Sketch.Arrow arrow) {
            sheet.arrow(pen(arrow.role()), points.get(0), points.get(1));
        } else if (shape instanceof Sketch.Dimension dimension) {
            Annotations.draw(dimension, sheet, view, locale);
        } else if (shape instanceof Sketch.Angle angle) {
            Annotations.draw(angle, sheet, view, locale);
        } else if (shape instanceof Sketch.Dot dot) {
            Annotations.draw(dot, pen(dot.role()).colour(), sheet, view, locale);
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

    private static List<Point> points(Sketch sketch) {
        return sketch.shapes().stream().flatMap(shape -> points(shape).stream()).toList();
    }

    static List<Point> points(Sketch.Shape shape) {
        if (shape instanceof Sketch.Line line) {
            return line.points();
        }
        if (shape instanceof Sketch.Area area) {
            return area.points();
        }
        if (shape instanceof Sketch.Dimension dimension) {
            return List.of(dimension.from(), dimension.to());
        }
        if (shape instanceof Sketch.Angle angle) {
            return List.of(angle.vertex());
        }
        if (shape instanceof Sketch.Dot dot) {
            return List.of(dot.at());
        }
        return shape instanceof Sketch.Arrow arrow
                ? List.of(arrow.from(), arrow.to())
                : List.of(((Sketch.Label) shape).at());
    }

    static Picture.Pen pen(Sketch.Role role) {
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
            case JOINT -> Picture.Pen.solid(Colours.CONTACT, 1.2);
            case DEBRIS -> Picture.Pen.solid(DEBRIS, 1.2);
            case FAILED_ZONE -> Picture.Pen.solid(Colours.mix(Colours.SLIP, Colours.SELECTION, 0.5), 1.5);
            case SOFTENING_ZONE -> Picture.Pen.solid(Colours.SELECTION, 1.5);
            case RESIDUAL_ZONE -> Picture.Pen.solid(Colours.SLIP, 1.5);
            case VOID -> Picture.Pen.solid(Colours.INK, 1.5);
            case CONSTRUCTION -> Picture.Pen.solid(Colours.HELPER, 0.7);
        };
    }
}
