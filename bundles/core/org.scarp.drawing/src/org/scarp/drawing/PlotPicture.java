package org.scarp.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;

/** Draws the frames of a plot to scale. It keeps their contours, so that zooming is quick. */
public final class PlotPicture {
    private static final double HEADING = 22;
    private static final int PLAIN = 0xf6f1e4;
    private static final double VECTOR_HEAD = 4;

    private final Plot plot;
    private final Locale locale;
    private final ColourScale scale;
    private final List<Point> extent;
    /** For each frame and class, the rings around that class and all higher ones. */
    private final Map<Integer, List<List<List<Point>>>> layers = new HashMap<>();

    private final Map<Mesh, List<List<Point>>> edges = new IdentityHashMap<>();

    public PlotPicture(Plot plot, Locale locale) {
        this.plot = plot;
        this.locale = locale;
        scale = new ColourScale(plot.frames().stream().map(Plot.Frame::field).toList(), locale);
        Bounds all = Bounds.of(plot.frames().stream()
                .flatMap(frame -> Stream.concat(
                        frame.field().mesh().nodes().stream(),
                        frame.overlay().stream().flatMap(shape -> SketchPicture.points(shape).stream())))
                .toList());
        extent = List.of(new Point(all.minX(), all.minY()), new Point(all.maxX(), all.maxY()));
    }

    /** A field on its own, as filled contours. */
    public PlotPicture(Field field, Locale locale) {
        this(Plot.of(Plot.Style.CONTOURS, field, List.of()), locale);
    }

    public Plot plot() {
        return plot;
    }

    public boolean hasContours() {
        return plot.style() != Plot.Style.MESH;
    }

    /** Whether the plot itself asks for the edges of its triangles. */
    public boolean hasMesh() {
        return plot.style() != Plot.Style.CONTOURS;
    }

    public Text title(int frame) {
        Text caption = plot.frames().get(frame).caption();
        return caption.in(locale).isEmpty() ? plot.title() : Text.format("{0}, {1}", plot.title(), caption);
    }

    /** The view that holds every frame. */
    public Viewport fit(double width, double height) {
        return Viewport.fit(extent, width, height, margins(width));
    }

    /** The pixels that title, rulers and legend take on each side. */
    public Viewport.Margins frame(double width) {
        return new Viewport.Margins(
                ScaleFrame.LEFT, HEADING, 0, ScaleFrame.extent(List.of(), width).bottom() + barHeight());
    }

    /** A whole frame, no higher than it needs to be. */
    public Picture draw(int frame, double width, double mostHeight) {
        return draw(frame, Viewport.fitWidth(extent, width, mostHeight, margins(width)), hasMesh());
    }

    public Picture draw(int index, Viewport view, boolean withMesh) {
        Plot.Frame frame = plot.frames().get(index);
        Sheet sheet = new Sheet();
        double bottom = view.height() - barHeight();
        ScaleFrame rulers = new ScaleFrame(view.resized(view.width(), bottom), List.of(), locale);
        rulers.drawGrid(sheet);
        // Each class is painted over the lower ones, so that no gap can open between them.
        List<List<List<Point>>> rings = layers.computeIfAbsent(index, key -> layers(frame.field()));
        for (int i = 0; i < rings.size(); i++) {
            int colour = hasContours() ? scale.colour(i) : PLAIN;
            sheet.patch(
                    colour,
                    Picture.Pen.solid(Colours.mix(colour, Colours.INK, 0.4), 0.6),
                    Trails.seen(rings.get(i), view));
        }
        if (withMesh) {
            sheet.net(
                    hasContours() ? Picture.Pen.solid(Colours.INK, 0.3) : Picture.Pen.solid(Colours.FAINT, 0.5),
                    Trails.seen(edges.computeIfAbsent(frame.field().mesh(), Trails::edges), view));
        }
        drawOverlay(frame.overlay(), sheet, view);
        sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, 0, view.width(), HEADING - 2);
        sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, bottom - 1, view.width(), view.height());
        rulers.drawScales(sheet);
        sheet.boldText(ScaleFrame.LEFT + 8, 10, title(index).in(locale), 0, Colours.INK);
        if (hasContours()) {
            scale.draw(sheet, ScaleFrame.LEFT, view.width(), bottom);
            sheet.textIfFree(
                    new Point(view.width() - 6, 10), scale.range(frame.field()).in(locale), 1, Colours.FAINT);
        }
        return sheet.picture(view.width(), view.height());
    }

    private List<List<List<Point>>> layers(Field field) {
        Contours contours = new Contours(field);
        return IntStream.range(0, hasContours() ? scale.count() : 1)
                .mapToObj(i -> contours.above(scale.level(i)))
                .toList();
    }

    /** A slip surface has a pale rim, since it runs through the reddest class. */
    private void drawOverlay(List<Sketch.Shape> overlay, Sheet sheet, Viewport view) {
        List<List<Point>> vectors = new ArrayList<>();
        for (Sketch.Shape shape : overlay) {
            if (shape instanceof Sketch.Arrow arrow && arrow.role() == Sketch.Role.VECTOR) {
                addVector(vectors, view.toPixels(arrow.from()), view.toPixels(arrow.to()));
            } else if (shape instanceof Sketch.Line line && line.points().size() > 1) {
                Picture.Pen pen = pen(line.role());
                for (List<Point> points : Trails.seen(List.of(line.points()), view)) {
                    if (line.role() == Sketch.Role.SLIP_SURFACE) {
                        sheet.line(Picture.Pen.solid(Colours.PAPER, pen.width() + 2), points);
                    }
                    sheet.line(pen, points);
                }
            } else {
                SketchPicture.draw(shape, sheet, view, locale);
            }
        }
        sheet.net(SketchPicture.pen(Sketch.Role.VECTOR), vectors);
    }

    /** Water is darker than on a section, to stand out from the blue classes. */
    private static Picture.Pen pen(Sketch.Role role) {
        return switch (role) {
            case WATER -> Picture.Pen.solid(Colours.DEEP_WATER, 2);
            case FLOW_LINE -> Picture.Pen.solid(Colours.DEEP_WATER, 0.9);
            case GROUND -> Picture.Pen.solid(Colours.mix(Colours.BOUNDARY, Colours.INK, 0.5), 1);
            default -> SketchPicture.pen(role);
        };
    }

    private static void addVector(List<List<Point>> lines, Point from, Point to) {
        double length = from.distanceTo(to);
        if (length >= 1) {
            double share = Math.min(0.45, VECTOR_HEAD / length);
            double dx = (to.x() - from.x()) * share;
            double dy = (to.y() - from.y()) * share;
            lines.add(List.of(from, to));
            lines.add(List.of(
                    new Point(to.x() - dx - 0.4 * dy, to.y() - dy + 0.4 * dx),
                    to,
                    new Point(to.x() - dx + 0.4 * dy, to.y() - dy - 0.4 * dx)));
        }
    }

    private double barHeight() {
        return hasContours() ? ColourScale.HEIGHT : 0;
    }

    private Viewport.Margins margins(double width) {
        return new Viewport.Margins(
                ScaleFrame.LEFT + 12, HEADING + 8, 16, frame(width).bottom() + 8);
    }
}
