package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Unit;

/** Draws a chart. Its vertical axis always shows zero. */
public final class ChartPicture {
    private static final double LEFT = 56;
    private static final double TOP = 42;
    private static final double RIGHT = 16;
    private static final double SCALE_HEIGHT = 24;

    private final Chart chart;
    private final Locale locale;
    private final Sheet sheet = new Sheet();
    private final Legend legend;
    private final Bounds plot;
    private final Bounds data;
    private final double stepY;

    private ChartPicture(Chart chart, double width, double height, Locale locale) {
        this.chart = chart;
        this.locale = locale;
        legend = new Legend(
                IntStream.range(0, chart.series().size())
                        .mapToObj(i ->
                                new Legend.Entry(chart.series().get(i).label().in(locale), colour(i), true))
                        .toList(),
                LEFT,
                width);
        double right = width - RIGHT - Sheet.textWidth(label(chart.x()));
        plot = new Bounds(
                LEFT, TOP, Math.max(LEFT + 1, right), Math.max(TOP + 1, height - SCALE_HEIGHT - legend.height()));
        Bounds all = Bounds.of(Stream.concat(
                        chart.series().stream().flatMap(series -> series.points().stream()),
                        chart.markers().stream().map(Chart.Marker::point))
                .toList());
        double low = Math.min(0, all.minY());
        double high = Math.max(0, all.maxY());
        stepY = Ticks.step((high - low) * Math.min(1, 20 / plot.height()));
        data = new Bounds(all.minX(), Math.floor(low / stepY) * stepY, all.maxX(), Math.ceil(high / stepY) * stepY);
    }

    public static Picture of(Chart chart, double width, double height, Locale locale) {
        ChartPicture picture = new ChartPicture(chart, width, height, locale);
        picture.drawAxes();
        picture.drawData();
        return picture.sheet.picture(width, height);
    }

    private void drawAxes() {
        Picture.Pen grid = Picture.Pen.solid(Colours.GRID, 1);
        double spacing = Math.max(50, Sheet.textWidth(Numbers.fixed(data.maxX(), 2, locale)) + 8);
        for (double x : Ticks.between(data.minX(), data.maxX(), Ticks.step(data.width() * spacing / plot.width()))) {
            double pixel = toPixels(new Point(x, 0)).x();
            sheet.line(grid, pixel, plot.minY(), pixel, plot.maxY());
            sheet.text(pixel, plot.maxY() + 12, Numbers.brief(x, locale), 0.5, Colours.FAINT);
        }
        for (double y : Ticks.between(data.minY(), data.maxY(), stepY)) {
            double pixel = toPixels(new Point(0, y)).y();
            sheet.line(grid, plot.minX(), pixel, plot.maxX(), pixel);
            sheet.text(LEFT - 6, pixel, Numbers.brief(y, locale), 1, Colours.FAINT);
        }
        sheet.line(
                Picture.Pen.solid(Colours.FAINT, 1),
                List.of(
                        new Point(LEFT, plot.minY()),
                        new Point(LEFT, plot.maxY()),
                        new Point(plot.maxX(), plot.maxY())));
        sheet.boldText(6, 10, chart.title().in(locale), 0, Colours.INK);
        sheet.text(6, 27, label(chart.y()), 0, Colours.FAINT);
        sheet.text(plot.maxX() + 8, plot.maxY() - 2, label(chart.x()), 0, Colours.FAINT);
        legend.draw(sheet, plot.maxY() + SCALE_HEIGHT);
    }

    private void drawData() {
        // The first series is the main one, and is drawn on top.
        for (int i = chart.series().size() - 1; i >= 0; i--) {
            sheet.line(
                    Picture.Pen.solid(colour(i), i == 0 ? 2.5 : 1.5),
                    chart.series().get(i).points().stream().map(this::toPixels).toList());
        }
        for (Chart.Marker marker : chart.markers()) {
            Point at = toPixels(marker.point());
            sheet.line(new Picture.Pen(Colours.STRUCTURE, 1, true), at.x(), plot.minY() - 6, at.x(), plot.maxY());
            sheet.box(Colours.INK, Picture.Pen.NONE, at.x() - 3, at.y() - 3, at.x() + 3, at.y() + 3);
            sheet.boldText(at.x(), plot.minY() - 15, marker.label().in(locale), 0.5, Colours.INK);
        }
    }

    private Point toPixels(Point point) {
        return new Point(
                plot.minX() + (point.x() - data.minX()) / data.width() * plot.width(),
                plot.maxY() - (point.y() - data.minY()) / data.height() * plot.height());
    }

    private String label(Chart.Axis axis) {
        return axis.label().in(locale)
                + (axis.unit().equals(Unit.ONE) ? "" : ", " + axis.unit().in(locale));
    }

    private static int colour(int series) {
        return Colours.SERIES.get(series % Colours.SERIES.size());
    }
}
