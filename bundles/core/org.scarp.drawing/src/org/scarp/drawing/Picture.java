package org.scarp.drawing;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.model.Hatch;

/** Marks in painting order. Coordinates are pixels from the top left corner, and colours are 0xRRGGBB. */
public record Picture(double width, double height, List<Mark> marks, Optional<Viewport> view) {
    /** The height of text, in pixels. */
    public static final int FONT_SIZE = 12;

    /** A picture that is not to scale, and so has no view. */
    public Picture(double width, double height, List<Mark> marks) {
        this(width, height, marks, Optional.empty());
    }

    /** Something to paint. */
    public sealed interface Mark {}

    /** How a line is drawn. A width of 0 draws none. */
    public record Pen(int colour, double width, boolean dashed) {
        public static final Pen NONE = solid(0, 0);

        public static Pen solid(int colour, double width) {
            return new Pen(colour, width, false);
        }
    }

    /** An open line. */
    public record Stroke(List<Point> points, Pen pen) implements Mark {}

    /** A filled and hatched polygon with an outline. */
    public record Fill(List<Point> points, int colour, Hatch hatch, Pen pen) implements Mark {
        public Fill(List<Point> points, int colour, Pen pen) {
            this(points, colour, Hatch.NONE, pen);
        }
    }

    /** An area inside several rings, of which those that run the other way are holes. */
    public record Patch(List<List<Point>> rings, int colour, Pen pen) implements Mark {}

    /** Many thin open lines. */
    public record Net(List<List<Point>> lines, Pen pen) implements Mark {}

    /**
     * One line of text, centred vertically on a point.
     *
     * @param anchor the share of its width that lies left of the point: 0, ½ or 1
     */
    public record Caption(Point at, String text, double anchor, int colour, boolean bold) implements Mark {}
}
