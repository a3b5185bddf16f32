package org.scarp.ui.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Hatching;
import org.scarp.drawing.Picture;
import org.scarp.model.Hatch;
import org.scarp.ui.Ui;

/** Paints a picture's marks. */
public final class PicturePainter {
    /** Native drawing overflows not far beyond this many pixels. */
    private static final double FARTHEST = 4_000_000;
    /** A point this close to the last one that was drawn, in pixels, adds nothing. */
    private static final double LEAST_STEP = 1.5;

    /** The time to stroke a path grows faster than its length. */
    private static final int LINES_AT_ONCE = 16;

    private static final int POINTS = Picture.FONT_SIZE * 72 / 96;
    private static final float[] DASHES = {6, 4};

    private PicturePainter() {}

    public static void paint(GC gc, List<Picture.Mark> marks) {
        gc.setAntialias(SWT.ON);
        for (Picture.Mark mark : marks) {
            if (mark instanceof Picture.Stroke stroke) {
                org.eclipse.swt.graphics.Path path = path(gc, stroke.points());
                outline(gc, path, stroke.pen());
                path.dispose();
            } else if (mark instanceof Picture.Fill fill) {
                org.eclipse.swt.graphics.Path path = path(gc, fill.points());
                path.close();
                fill(gc, path, fill);
                outline(gc, path, fill.pen());
                path.dispose();
            } else if (mark instanceof Picture.Patch patch) {
                org.eclipse.swt.graphics.Path path = paths(gc, patch.rings());
                gc.setBackground(Ui.colour(patch.colour()));
                gc.setFillRule(SWT.FILL_WINDING);
                gc.fillPath(path);
                gc.setFillRule(SWT.FILL_EVEN_ODD);
                outline(gc, path, patch.pen());
                path.dispose();
            } else if (mark instanceof Picture.Net net) {
                for (int i = 0; i < net.lines().size(); i += LINES_AT_ONCE) {
                    org.eclipse.swt.graphics.Path path = paths(
                            gc, net.lines().subList(i, Math.min(net.lines().size(), i + LINES_AT_ONCE)));
                    outline(gc, path, net.pen());
                    path.dispose();
                }
            } else if (mark instanceof Picture.Caption caption) {
                write(gc, caption);
            }
        }
    }

    /** The text, cut with an ellipsis if it is wider than so many pixels. */
    public static String shortened(GC gc, String text, int width) {
        String shown = text;
        for (int length = text.length();
                length > 0 && gc.stringExtent(shown).x > width;
                length = Math.min(length - 1, length * width / gc.stringExtent(shown).x + 1)) {
            shown = text.substring(0, length - 1).stripTrailing() + "…";
        }
        return shown;
    }

    public static int pixel(double coordinate) {
        return Math.round(limited(coordinate));
    }

    private static void fill(GC gc, org.eclipse.swt.graphics.Path path, Picture.Fill fill) {
        gc.setBackground(Ui.colour(fill.colour()));
        if (Hatching.strokes(fill.hatch()).isEmpty()) {
            gc.fillPath(path);
            return;
        }
        org.eclipse.swt.graphics.Pattern pattern =
                new org.eclipse.swt.graphics.Pattern(gc.getDevice(), tile(fill.hatch(), fill.colour()));
        gc.setBackgroundPattern(pattern);
        gc.fillPath(path);
        gc.setBackgroundPattern(null);
        pattern.dispose();
    }

    private static Image tile(Hatch hatch, int colour) {
        return Ui.image("tile." + hatch + "." + colour, () -> {
            Image tile = new Image(Display.getCurrent(), Hatching.TILE, Hatching.TILE);
            GC gc = new GC(tile);
            gc.setBackground(Ui.colour(colour));
            gc.fillRectangle(tile.getBounds());
            // SWT moves a thin line by half a pixel.
            paint(
                    gc,
                    Hatching.strokes(hatch).stream()
                            .<Picture.Mark>map(line -> new Picture.Stroke(
                                    List.of(
                                            new Point(line[0] - 0.5, line[1] - 0.5),
                                            new Point(line[2] - 0.5, line[3] - 0.5)),
                                    Picture.Pen.solid(Hatching.ink(colour), 1)))
                            .toList());
            gc.dispose();
            // On a scaled GTK display, an image that was drawn on has a larger surface, which would repeat with gaps.
            Image exact = new Image(Display.getCurrent(), tile.getImageData());
            tile.dispose();
            return exact;
        });
    }

    private static void outline(GC gc, org.eclipse.swt.graphics.Path path, Picture.Pen pen) {
        if (pen.width() > 0) {
            gc.setForeground(Ui.colour(pen.colour()));
            gc.setLineAttributes(new LineAttributes(
                    (float) pen.width(),
                    SWT.CAP_FLAT,
                    pen.width() > 1 ? SWT.JOIN_ROUND : SWT.JOIN_BEVEL,
                    pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    pen.dashed() ? DASHES.clone() : null,
                    0,
                    10));
            gc.drawPath(path);
        }
    }

    private static void write(GC gc, Picture.Caption caption) {
        gc.setFont(Ui.font(POINTS, caption.bold()));
        gc.setForeground(Ui.colour(caption.colour()));
        var size = gc.stringExtent(caption.text());
        gc.drawString(
                caption.text(),
                pixel(caption.at().x() - caption.anchor() * size.x),
                pixel(caption.at().y() - size.y / 2.0),
                true);
    }

    /** A rule of two points that is level or plumb lies on whole pixels, so that it is sharp. */
    private static org.eclipse.swt.graphics.Path path(GC gc, List<Point> points) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        boolean rule = points.size() == 2
                && (points.get(0).x() == points.get(1).x()
                        || points.get(0).y() == points.get(1).y());
        int last = 0;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            float x = rule ? pixel(point.x()) : limited(point.x());
            float y = rule ? pixel(point.y()) : limited(point.y());
            if (i == 0) {
                path.moveTo(x, y);
            } else if (i + 1 == points.size()
                    || Math.abs(point.x() - points.get(last).x())
                                    + Math.abs(point.y() - points.get(last).y())
                            > LEAST_STEP) {
                path.lineTo(x, y);
                last = i;
            }
        }
        return path;
    }

    private static org.eclipse.swt.graphics.Path paths(GC gc, List<List<Point>> lines) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        for (List<Point> line : lines) {
            path.moveTo(limited(line.get(0).x()), limited(line.get(0).y()));
            line.subList(1, line.size()).forEach(point -> path.lineTo(limited(point.x()), limited(point.y())));
        }
        return path;
    }

    private static float limited(double coordinate) {
        return (float) Math.min(FARTHEST, Math.max(-FARTHEST, coordinate));
    }
}
