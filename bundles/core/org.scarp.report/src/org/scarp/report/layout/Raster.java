package org.scarp.report.layout;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Block;
import org.scarp.report.document.Png;

/**
 * Paints a picture into a PNG. Text is filled from the shipped fonts' outlines, so no display or system font is needed.
 */
public final class Raster implements Surface {
    private static final double DOTS_PER_MILLIMETRE = 300 / 25.4;

    private final Graphics2D graphics;

    private Raster(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** At 300 dots to the inch of its size on paper. */
    public static byte[] png(Block.Figure figure) throws IOException {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(figure.width() * DOTS_PER_MILLIMETRE)),
                (int) Math.max(1, Math.round(figure.height() * DOTS_PER_MILLIMETRE)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            double scale = image.getWidth() / figure.picture().width();
            graphics.scale(scale, scale);
            new PictureBrush(new Raster(graphics)).paint(figure.picture());
        } finally {
            graphics.dispose();
        }
        return Png.of(image, DOTS_PER_MILLIMETRE);
    }

    @Override
    public void fill(List<List<Point>> rings, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(rings, true));
    }

    @Override
    public void stroke(List<List<Point>> lines, boolean closed, Picture.Pen pen) {
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? new float[] {DASHES.get(0), DASHES.get(1)} : null,
                0));
        graphics.draw(path(lines, closed));
    }

    @Override
    public void text(double x, double y, TextRun run) {
        AffineTransform place = new AffineTransform(run.size(), 0, 0, -run.size(), x, y);
        graphics.setColor(new Color(run.colour()));
        run.text().codePoints().mapToObj(run.face()::glyph).forEach(glyph -> {
            graphics.fill(place.createTransformedShape(glyph.outline()));
            place.translate(glyph.advance(), 0);
        });
    }

    @Override
    public void transformed(double x, double y, double scaleX, double scaleY, Runnable painting) {
        AffineTransform outer = graphics.getTransform();
        graphics.transform(new AffineTransform(scaleX, 0, 0, scaleY, x, y));
        painting.run();
        graphics.setTransform(outer);
    }

    @Override
    public void clipped(List<Point> ring, Runnable painting) {
        java.awt.Shape outer = graphics.getClip();
        graphics.clip(path(List.of(ring), true));
        painting.run();
        graphics.setClip(outer);
    }

    private static Path2D path(List<List<Point>> lines, boolean closed) {
        Path2D path = new Path2D.Double();
        for (List<Point> line : lines) {
            if (!line.isEmpty()) {
                path.moveTo(line.get(0).x(), line.get(0).y());
                line.subList(1, line.size()).forEach(point -> path.lineTo(point.x(), point.y()));
                if (closed) {
                    path.closePath();
                }
            }
        }
        return path;
    }
}
