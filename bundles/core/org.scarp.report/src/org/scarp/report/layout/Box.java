package org.scarp.report.layout;

import java.util.List;

/** Something of a known size, which is painted from the left end of its baseline. */
record Box(double width, double ascent, double descent, Painter painter) {
    static final Box EMPTY = gap(0);

    private static final double ASCENT = 0.78;
    private static final double DESCENT = 0.22;

    /** Paints at a point. */
    @FunctionalInterface
    interface Painter {
        void paint(Surface surface, double x, double y);
    }

    static Box gap(double width) {
        return new Box(width, 0, 0, (surface, x, y) -> {});
    }

    static Box of(TextRun run) {
        return new Box(
                run.width(), ASCENT * run.size(), DESCENT * run.size(), (surface, x, y) -> surface.text(x, y, run));
    }

    /** Side by side, on one baseline. */
    static Box row(List<Box> boxes) {
        return new Box(
                boxes.stream().mapToDouble(Box::width).sum(),
                boxes.stream().mapToDouble(Box::ascent).max().orElse(0),
                boxes.stream().mapToDouble(Box::descent).max().orElse(0),
                (surface, x, y) -> {
                    double left = x;
                    for (Box box : boxes) {
                        box.paint(surface, left, y);
                        left += box.width;
                    }
                });
    }

    /** One under another, from a baseline at the top. */
    static Box column(List<Box> boxes) {
        return new Box(
                boxes.stream().mapToDouble(Box::width).max().orElse(0),
                0,
                boxes.stream().mapToDouble(Box::height).sum(),
                (surface, x, y) -> {
                    double top = y;
                    for (Box box : boxes) {
                        box.paint(surface, x, top + box.ascent);
                        top += box.height();
                    }
                });
    }

    double height() {
        return ascent + descent;
    }

    void paint(Surface surface, double x, double y) {
        painter.paint(surface, x, y);
    }

    Box moved(double right, double down) {
        return new Box(
                width + right, ascent - down, descent + down, (surface, x, y) -> paint(surface, x + right, y + down));
    }

    /** In a wider place, with a share of the free room on its left. */
    Box aligned(double place, double share) {
        return moved(share * (place - width), 0).sized(place, ascent, descent);
    }

    Box sized(double newWidth, double newAscent, double newDescent) {
        return new Box(newWidth, newAscent, newDescent, painter);
    }

    /** Both from the same point. */
    Box under(Box other) {
        return new Box(
                Math.max(width, other.width),
                Math.max(ascent, other.ascent),
                Math.max(descent, other.descent),
                (surface, x, y) -> {
                    paint(surface, x, y);
                    other.paint(surface, x, y);
                });
    }
}
