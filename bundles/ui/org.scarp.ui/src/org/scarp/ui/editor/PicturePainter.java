package org.scarp.ui.editor;

import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.ui.Ui;

/** Paints a picture's marks with Draw2d. */
public final class PicturePainter {
    /** Native drawing overflows not far beyond this many pixels. */
    private static final int FARTHEST = 4_000_000;

    private static final int POINTS = Picture.FONT_SIZE * 72 / 96;
    private static final Font PLAIN = JFaceResources.getResources()
            .create(JFaceResources.getDefaultFontDescriptor().setHeight(POINTS));
    private static final Font BOLD = JFaceResources.getResources()
            .create(JFaceResources.getDefaultFontDescriptor().setHeight(POINTS).setStyle(SWT.BOLD));

    private PicturePainter() {}

    public static void paint(Graphics graphics, List<Picture.Mark> marks) {
        graphics.setAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        for (Picture.Mark mark : marks) {
            if (mark instanceof Picture.Stroke stroke) {
                use(graphics, stroke.pen());
                graphics.drawPolyline(points(stroke.points()));
            } else if (mark instanceof Picture.Fill fill) {
                graphics.setBackgroundColor(Ui.colour(fill.colour()));
                graphics.fillPolygon(points(fill.points()));
                if (fill.pen().width() > 0) {
                    use(graphics, fill.pen());
                    graphics.drawPolygon(points(fill.points()));
                }
            } else if (mark instanceof Picture.Caption caption) {
                write(graphics, caption);
            }
        }
        graphics.setLineStyle(SWT.LINE_SOLID);
    }

    static int pixel(double coordinate) {
        return (int) Math.round(Math.min(FARTHEST, Math.max(-FARTHEST, coordinate)));
    }

    private static void write(Graphics graphics, Picture.Caption caption) {
        Font font = caption.bold() ? BOLD : PLAIN;
        Dimension size = FigureUtilities.getStringExtents(caption.text(), font);
        graphics.setFont(font);
        graphics.setForegroundColor(Ui.colour(caption.colour()));
        graphics.drawString(
                caption.text(),
                pixel(caption.at().x() - caption.anchor() * size.width),
                pixel(caption.at().y() - size.height / 2.0));
    }

    private static void use(Graphics graphics, Picture.Pen pen) {
        graphics.setForegroundColor(Ui.colour(pen.colour()));
        graphics.setLineWidth((int) Math.round(pen.width()));
        graphics.setLineStyle(pen.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
    }

    private static PointList points(List<Point> points) {
        PointList list = new PointList(points.size());
        points.forEach(point -> list.addPoint(pixel(point.x()), pixel(point.y())));
        return list;
    }
}
