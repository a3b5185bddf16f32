package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;

/** Draws the dimensions, angles and marked points of a sketch, whose sizes are in pixels at any scale. */
final class Annotations {
    private static final Picture.Pen PEN = Picture.Pen.solid(Colours.FAINT, 0.8);
    private static final double TIER = 16;
    private static final double TICK = 3;
    private static final double ARC_RADIUS = 26;
    private static final int ARC_STEPS = 12;
    private static final double DOT_RADIUS = 3.5;
    private static final double NARROW = Math.toRadians(40);

    private Annotations() {}

    static void draw(Sketch.Dimension dimension, Sheet sheet, Viewport view, Locale locale) {
        Point from = view.toPixels(dimension.from());
        Point to = view.toPixels(dimension.to());
        double along = Math.atan2(from.y() - to.y(), to.x() - from.x());
        double outwards = along + (dimension.tier() < 0 ? -1 : 1) * Math.PI / 2;
        double offset = TIER * Math.abs(dimension.tier());
        Point start = moved(from, outwards, offset);
        Point end = moved(to, outwards, offset);
        sheet.line(PEN, List.of(start, end));
        for (Point tip : List.of(start, end)) {
            sheet.line(PEN, List.of(moved(tip, outwards, Math.min(-TICK, 2 - offset)), moved(tip, outwards, TICK)));
            sheet.line(
                    Picture.Pen.solid(Colours.INK, 1.2),
                    List.of(moved(tip, along + Math.PI / 4, -TICK), moved(tip, along + Math.PI / 4, TICK)));
        }
        Point middle = new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2);
        write(sheet, middle, outwards, dimension.text().in(locale), Colours.INK);
    }

    static void draw(Sketch.Angle angle, Sheet sheet, Viewport view, Locale locale) {
        Point vertex = view.toPixels(angle.vertex());
        double from = Math.toRadians(angle.from());
        double sweep = Math.toRadians(angle.to() - angle.from());
        sheet.line(PEN, List.of(vertex, moved(vertex, from, ARC_RADIUS + 2 * TICK)));
        sheet.line(
                PEN,
                IntStream.rangeClosed(0, ARC_STEPS)
                        .mapToObj(i -> moved(vertex, from + sweep * i / ARC_STEPS, ARC_RADIUS))
                        .toList());
        // A narrow angle has no room inside, so its text stands beside the first direction.
        boolean narrow = Math.abs(sweep) < NARROW;
        double middle = from + sweep / 2;
        write(
                sheet,
                moved(vertex, narrow ? from : middle, ARC_RADIUS),
                narrow ? from - Math.copySign(Math.PI / 3, sweep) : middle,
                angle.text().in(locale),
                Colours.INK);
    }

    static void draw(Sketch.Dot dot, int colour, Sheet sheet, Viewport view, Locale locale) {
        Point at = view.toPixels(dot.at());
        sheet.polygon(
                colour,
                Picture.Pen.solid(Colours.PAPER, 0.7),
                IntStream.range(0, ARC_STEPS)
                        .mapToObj(i -> moved(at, 2 * Math.PI * i / ARC_STEPS, DOT_RADIUS))
                        .toList());
        write(sheet, moved(at, 0, 2), 0, dot.text().in(locale), colour);
    }

    /** Writes beside a point, in a direction from it, and moves up or down by lines to keep clear of other text. */
    private static void write(Sheet sheet, Point beside, double direction, String text, int colour) {
        if (text.isEmpty()) {
            return;
        }
        double across = Math.cos(direction);
        double anchor = Math.abs(across) < 0.3 ? 0.5 : across > 0 ? 0 : 1;
        Point at = new Point(beside.x() + 4 * across, beside.y() - 9 * Math.sin(direction));
        double line = (Math.sin(direction) < -0.3 ? 1 : -1) * (Picture.FONT_SIZE + 1);
        for (int lines : new int[] {0, 1, -1, 2, -2}) {
            if (sheet.textIfFree(new Point(at.x(), at.y() + lines * line), text, anchor, colour)) {
                return;
            }
        }
        sheet.text(at.x(), at.y(), text, anchor, colour);
    }

    /** The direction is in radians, anticlockwise as it is seen. */
    private static Point moved(Point pixel, double direction, double distance) {
        return new Point(pixel.x() + distance * Math.cos(direction), pixel.y() - distance * Math.sin(direction));
    }
}
