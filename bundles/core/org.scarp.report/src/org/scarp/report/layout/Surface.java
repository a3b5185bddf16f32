package org.scarp.report.layout;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Logo;

/** What pages and pictures are painted on. Colours are 0xRRGGBB. */
public interface Surface {
    /** A dash and the gap after it. */
    List<Float> DASHES = List.of(7f, 4f);

    /** Rings that run the other way are holes. */
    void fill(List<List<Point>> rings, int colour);

    void stroke(List<List<Point>> lines, boolean closed, Picture.Pen pen);

    /** From the left end of its baseline. */
    void text(double x, double y, TextRun run);

    /** Paints with another origin and scales. */
    void transformed(double x, double y, double scaleX, double scaleY, Runnable painting);

    void clipped(List<Point> ring, Runnable painting);

    /** From its top left corner. Only pages have images. */
    default void image(Logo logo, double x, double y, double width, double height) {}

    /** Makes an area a link to a heading. Only pages have links. */
    default void link(String anchor, double x, double y, double width, double height) {}

    default void box(double x, double y, double width, double height, int colour) {
        fill(List.of(corners(x, y, width, height)), colour);
    }

    default void rule(double x1, double y1, double x2, double y2, Picture.Pen pen) {
        stroke(List.of(List.of(new Point(x1, y1), new Point(x2, y2))), false, pen);
    }

    static List<Point> corners(double x, double y, double width, double height) {
        return List.of(
                new Point(x, y), new Point(x + width, y), new Point(x + width, y + height), new Point(x, y + height));
    }
}
