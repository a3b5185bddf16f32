package org.scarp.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.model.Hatch;

/** Collects the marks of a picture, in pixels. */
final class Sheet {
    /** Text is laid out without a font, by a generous mean width of a character. */
    private static final double CHARACTER_WIDTH = 0.62 * Picture.FONT_SIZE;

    private final List<Picture.Mark> marks = new ArrayList<>();
    private final List<Bounds> taken = new ArrayList<>();
    private Optional<Viewport> view = Optional.empty();

    /** Marks the picture as one to scale. */
    void toScale(Viewport scale) {
        view = Optional.of(scale);
    }

    static double textWidth(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    void line(Picture.Pen pen, List<Point> points) {
        if (points.size() > 1) {
            marks.add(new Picture.Stroke(points, pen));
        }
    }

    void line(Picture.Pen pen, double x1, double y1, double x2, double y2) {
        line(pen, List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    void polygon(int colour, Picture.Pen pen, List<Point> points) {
        if (points.size() > 1) {
            marks.add(new Picture.Fill(points, colour, pen));
        }
    }

    void patch(int colour, Picture.Pen pen, List<List<Point>> rings) {
        if (!rings.isEmpty()) {
            marks.add(new Picture.Patch(rings, colour, pen));
        }
    }

    void net(Picture.Pen pen, List<List<Point>> lines) {
        if (!lines.isEmpty()) {
            marks.add(new Picture.Net(lines, pen));
        }
    }

    void box(int colour, Picture.Pen pen, double x1, double y1, double x2, double y2) {
        polygon(colour, pen, corners(x1, y1, x2, y2));
    }

    static List<Point> corners(double x1, double y1, double x2, double y2) {
        return List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2));
    }

    /** A body of soil. */
    void hatched(int colour, Hatch hatch, List<Point> points) {
        if (points.size() > 1) {
            marks.add(new Picture.Fill(points, colour, hatch, Picture.Pen.solid(Colours.BOUNDARY, 1)));
        }
    }

    /** Of the marks after the first {@code count}, keeps only the heavy lines, in grey dashes. */
    void fadeFrom(int count) {
        marks.subList(count, marks.size())
                .removeIf(mark ->
                        !(mark instanceof Picture.Stroke stroke && stroke.pen().width() > 2));
        marks.subList(count, marks.size())
                .replaceAll(mark ->
                        new Picture.Stroke(((Picture.Stroke) mark).points(), new Picture.Pen(Colours.FAINT, 2, true)));
    }

    int size() {
        return marks.size();
    }

    void arrow(Picture.Pen pen, Point from, Point to) {
        double length = from.distanceTo(to);
        if (length < 1) {
            return;
        }
        double head = Math.min(length, 4 + 3 * pen.width()) / length;
        double dx = (to.x() - from.x()) * head;
        double dy = (to.y() - from.y()) * head;
        Point neck = new Point(to.x() - dx, to.y() - dy);
        line(pen, List.of(from, neck));
        polygon(
                pen.colour(),
                Picture.Pen.NONE,
                List.of(
                        to,
                        new Point(neck.x() - 0.4 * dy, neck.y() + 0.4 * dx),
                        new Point(neck.x() + 0.4 * dy, neck.y() - 0.4 * dx)));
    }

    void text(double x, double y, String text, double anchor, int colour) {
        add(new Picture.Caption(new Point(x, y), text, anchor, colour, false));
    }

    void boldText(double x, double y, String text, double anchor, int colour) {
        add(new Picture.Caption(new Point(x, y), text, anchor, colour, true));
    }

    /** Text, unless it would cover other text. Returns whether it was written. */
    boolean textIfFree(Point at, String text, double anchor, int colour) {
        Picture.Caption caption = new Picture.Caption(at, text, anchor, colour, false);
        boolean free = taken.stream().noneMatch(boundsOf(caption)::overlaps);
        if (free) {
            add(caption);
        }
        return free;
    }

    Picture picture(double width, double height) {
        return new Picture(width, height, List.copyOf(marks), view);
    }

    private void add(Picture.Caption caption) {
        marks.add(caption);
        taken.add(boundsOf(caption));
    }

    private static Bounds boundsOf(Picture.Caption caption) {
        double width = textWidth(caption.text() + " ");
        double left = caption.at().x() - caption.anchor() * width;
        return new Bounds(
                left,
                caption.at().y() - Picture.FONT_SIZE / 2.0,
                left + width,
                caption.at().y() + Picture.FONT_SIZE / 2.0);
    }
}
