package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Unit;

/** The grid and the scales in metres around a drawing, and the legend below it. */
final class ScaleFrame {
    static final double LEFT = 52;

    private static final double SCALE_HEIGHT = 24;

    private final Viewport view;
    private final Locale locale;
    private final Legend legend;
    private final double bottom;
    private final double[] xs;
    private final double[] ys;

    ScaleFrame(Viewport view, List<Legend.Entry> entries, Locale locale) {
        this.view = view;
        this.locale = locale;
        legend = new Legend(entries, LEFT, view.width());
        bottom = view.height() - legend.height() - SCALE_HEIGHT;
        double step =
                Ticks.step(Math.max(45, Sheet.textWidth(Numbers.fixed(view.left(), 2, locale)) + 8) / view.scale());
        xs = Ticks.between(
                view.toMetres(LEFT, 0).x(), view.toMetres(view.width() - 15, 0).x(), step);
        ys = Ticks.between(view.toMetres(0, bottom).y(), view.toMetres(0, 22).y(), step);
    }

    static Viewport.Margins extent(List<Legend.Entry> entries, double width) {
        return new Viewport.Margins(LEFT, 0, 0, new Legend(entries, LEFT, width).height() + SCALE_HEIGHT);
    }

    /** Margins that leave the frame free, and {@code top} pixels above the drawing. */
    static Viewport.Margins margins(List<Legend.Entry> entries, double width, double top) {
        return new Viewport.Margins(LEFT + 24, top, 24, extent(entries, width).bottom() + 14);
    }

    void drawGrid(Sheet sheet) {
        sheet.toScale(view);
        Picture.Pen pen = Picture.Pen.solid(Colours.GRID, 1);
        DoubleStream.of(xs).map(this::pixelX).forEach(x -> sheet.line(pen, x, 0, x, bottom));
        DoubleStream.of(ys).map(this::pixelY).forEach(y -> sheet.line(pen, LEFT, y, view.width(), y));
    }

    /** Drawn last, since it hides what reaches beyond the frame. */
    void drawScales(Sheet sheet) {
        sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, 0, LEFT, view.height());
        sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, bottom, view.width(), view.height());
        Picture.Pen pen = Picture.Pen.solid(Colours.FAINT, 1);
        sheet.line(pen, List.of(new Point(LEFT, 0), new Point(LEFT, bottom), new Point(view.width(), bottom)));
        for (double x : xs) {
            sheet.line(pen, pixelX(x), bottom, pixelX(x), bottom + 4);
            sheet.text(pixelX(x), bottom + 13, Numbers.brief(x, locale), 0.5, Colours.FAINT);
        }
        for (double y : ys) {
            sheet.line(pen, LEFT - 4, pixelY(y), LEFT, pixelY(y));
            sheet.text(LEFT - 7, pixelY(y), Numbers.brief(y, locale), 1, Colours.FAINT);
        }
        sheet.text(LEFT - 7, 9, "y, " + Unit.METRE.in(locale), 1, Colours.FAINT);
        sheet.text(4, bottom + 13, "x, " + Unit.METRE.in(locale), 0, Colours.FAINT);
        legend.draw(sheet, bottom + SCALE_HEIGHT);
    }

    private double pixelX(double x) {
        return view.toPixels(new Point(x, 0)).x();
    }

    private double pixelY(double y) {
        return view.toPixels(new Point(0, y)).y();
    }
}
