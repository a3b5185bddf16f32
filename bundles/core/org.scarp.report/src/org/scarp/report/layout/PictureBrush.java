package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Hatching;
import org.scarp.drawing.Picture;

/** Paints a picture in its own pixels. */
record PictureBrush(Surface surface) {
    void paint(Picture picture) {
        surface.clipped(
                Surface.corners(0, 0, picture.width(), picture.height()),
                () -> picture.marks().forEach(mark -> paint(mark, picture)));
    }

    private void paint(Picture.Mark mark, Picture picture) {
        if (mark instanceof Picture.Stroke stroke) {
            outline(List.of(stroke.points()), false, stroke.pen());
        } else if (mark instanceof Picture.Fill fill) {
            surface.fill(List.of(fill.points()), fill.colour());
            hatch(fill, picture);
            outline(List.of(fill.points()), true, fill.pen());
        } else if (mark instanceof Picture.Patch patch) {
            surface.fill(patch.rings(), patch.colour());
            outline(patch.rings(), true, patch.pen());
        } else if (mark instanceof Picture.Net net) {
            outline(net.lines(), false, net.pen());
        } else if (mark instanceof Picture.Caption caption) {
            TextRun run = new TextRun(
                    caption.text(), caption.bold() ? Face.BOLD : Face.REGULAR, Picture.FONT_SIZE, caption.colour());
            surface.text(
                    caption.at().x() - caption.anchor() * run.width(),
                    caption.at().y() + 0.35 * Picture.FONT_SIZE,
                    run);
        }
    }

    private void outline(List<List<Point>> lines, boolean closed, Picture.Pen pen) {
        if (pen.width() > 0) {
            surface.stroke(lines, closed, pen);
        }
    }

    private void hatch(Picture.Fill fill, Picture picture) {
        List<double[]> tile = Hatching.strokes(fill.hatch());
        List<List<Point>> strokes = new ArrayList<>();
        for (int x : tiles(fill.points(), Point::x, picture.width())) {
            for (int y : tiles(fill.points(), Point::y, picture.height())) {
                tile.forEach(line ->
                        strokes.add(List.of(new Point(x + line[0], y + line[1]), new Point(x + line[2], y + line[3]))));
            }
        }
        if (!strokes.isEmpty()) {
            surface.clipped(
                    fill.points(),
                    () -> surface.stroke(strokes, false, Picture.Pen.solid(Hatching.ink(fill.colour()), 1)));
        }
    }

    /** Where the tiles start that cover some points, within the picture. */
    private static int[] tiles(List<Point> points, ToDoubleFunction<Point> coordinate, double size) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
        return IntStream.iterate(0, start -> start < size, start -> start + Hatching.TILE)
                .filter(start -> start + Hatching.TILE >= range.getMin() && start <= range.getMax())
                .toArray();
    }
}
