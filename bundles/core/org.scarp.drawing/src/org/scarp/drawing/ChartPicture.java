package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.model.support.Labels;

/** Draws a chart in the locale's units. Its vertical axis shows zero, unless that would flatten the curves. */
public final class ChartPicture {
    private static final double LEFT = ScaleFrame.LEFT;
    private static final double TOP = 42;
    private static final double RIGHT = 16;
    private static final double SCALE_HEIGHT = 24;
    private static final double STRIP_TOP = 22;

    private final Chart chart;
    private final Locale locale;
    private final Sheet sheet = new Sheet();
    private final Bounds plot;
    private final Bounds data;
    private final double stepY;

    /** The plot is in pixels, and the range of x in the chart's units. */
    private ChartPicture(Chart chart, Bounds plot, double minX, double maxX, Locale locale) {
        this.chart = chart;
        this.locale = locale;
        this.plot = plot;
        Bounds all = extent(chart);
        // Levels have no natural zero.
        double leastSpread = chart.y().unit().equals(Unit.METRE) ? 1e-6 : 0.01;
        boolean narrow = all.minY() > all.maxY() / 2 && all.maxY() - all.minY() > all.maxY() * leastSpread;
        double low = narrow ? all.minY() : Math.min(0, all.minY());
        double high = Math.max(0, all.maxY());
        stepY = Ticks.step((high - low) * Math.min(1, 20 / plot.height()));
        data = new Bounds(minX, Math.floor(low / stepY) * stepY, maxX, Math.ceil(high / stepY) * stepY);
    }

    public static Picture of(Chart given, double width, double height, Locale locale) {
        Chart chart = converted(given, UnitSystem.of(locale));
        Legend legend = new Legend(entries(chart, locale), LEFT, width);
        double right = width - RIGHT - Sheet.textWidth(label(chart.x(), locale));
        Bounds plot = new Bounds(
                LEFT, TOP, Math.max(LEFT + 1, right), Math.max(TOP + 1, height - SCALE_HEIGHT - legend.height()));
        ChartPicture picture = new ChartPicture(
                chart, plot, extent(chart).minX(), extent(chart).maxX(), locale);
        picture.drawGridY();
        picture.drawScaleX();
        picture.drawCurves();
        picture.drawScaleY();
        picture.drawMarkers(false);
        picture.sheet.boldText(6, 10, chart.title().in(locale), 0, Colours.INK);
        picture.sheet.text(6, 27, label(chart.y(), locale), 0, Colours.FAINT);
        picture.sheet.text(plot.maxX() + 8, plot.maxY() - 2, label(chart.x(), locale), 0, Colours.FAINT);
        legend.draw(picture.sheet, plot.maxY() + SCALE_HEIGHT);
        return picture.sheet.picture(width, height);
    }

    /** A strip to stand under a view of the section, with each x under the same x of that view. */
    public static Picture under(Chart given, Viewport view, double height, Locale locale) {
        Chart chart = converted(given, UnitSystem.of(locale));
        Bounds plot =
                new Bounds(LEFT, STRIP_TOP, Math.max(LEFT + 1, view.width()), Math.max(STRIP_TOP + 1, height - 8));
        ChartPicture picture = new ChartPicture(
                chart,
                plot,
                view.toMetres(LEFT, 0).x(),
                view.toMetres(plot.maxX(), 0).x(),
                locale);
        picture.drawGridY();
        picture.drawCurves();
        picture.drawMarkers(true);
        picture.sheet.box(Colours.PAPER, Picture.Pen.NONE, 0, 0, LEFT, height);
        picture.drawScaleY();
        String title = label(
                reduced(
                        new Chart.Axis(chart.title(), given.y().unit()),
                        magnitude(given, given.y(), Point::y, UnitSystem.of(locale)),
                        UnitSystem.of(locale)),
                locale);
        picture.sheet.boldText(6, 9, title, 0, Colours.INK);
        List<Legend.Entry> keys = chart.series().stream()
                .map(series -> new Legend.Entry(series.key(), colour(chart, series), true))
                .toList();
        new Legend(keys, 1.1 * Sheet.textWidth(title) + 16, Double.MAX_VALUE).draw(picture.sheet, 0);
        return picture.sheet.picture(view.width(), height);
    }

    private void drawScaleX() {
        double spacing = Math.max(50, Sheet.textWidth(Numbers.fixed(data.maxX(), 2, locale)) + 8);
        for (double x : Ticks.between(data.minX(), data.maxX(), Ticks.step(data.width() * spacing / plot.width()))) {
            double pixel = toPixels(new Point(x, 0)).x();
            sheet.line(
                    Picture.Pen.solid(x == 0 ? Colours.HELPER : Colours.GRID, 1),
                    pixel,
                    plot.minY(),
                    pixel,
                    plot.maxY());
            sheet.text(pixel, plot.maxY() + 12, Numbers.brief(x, locale), 0.5, Colours.FAINT);
        }
    }

    private void drawGridY() {
        for (double y : Ticks.between(data.minY(), data.maxY(), stepY)) {
            double pixel = toPixels(new Point(0, y)).y();
            sheet.line(Picture.Pen.solid(Colours.GRID, 1), plot.minX(), pixel, plot.maxX(), pixel);
        }
    }

    private void drawScaleY() {
        for (double y : Ticks.between(data.minY(), data.maxY(), stepY)) {
            sheet.text(LEFT - 6, toPixels(new Point(0, y)).y(), Numbers.brief(y, locale), 1, Colours.FAINT);
        }
        sheet.line(
                Picture.Pen.solid(Colours.FAINT, 1),
                List.of(
                        new Point(LEFT, plot.minY()),
                        new Point(LEFT, plot.maxY()),
                        new Point(plot.maxX(), plot.maxY())));
    }

    /** The first series is the main one, and is drawn on top. */
    private void drawCurves() {
        for (int i = chart.series().size() - 1; i >= 0; i--) {
            Chart.Series series = chart.series().get(i);
            int colour = colour(chart, series);
            List<Point> points = series.points().stream().map(this::toPixels).toList();
            sheet.line(Picture.Pen.solid(colour, colour == Colours.SERIES.get(0) ? 2.5 : 1.5), points);
            if (points.size() == 1) {
                dot(points.get(0), colour);
            }
        }
    }

    private void drawMarkers(boolean inside) {
        for (Chart.Marker marker : chart.markers()) {
            Point at = toPixels(marker.point());
            sheet.line(
                    new Picture.Pen(Colours.STRUCTURE, 1, true),
                    at.x(),
                    plot.minY() - (inside ? 0 : 6),
                    at.x(),
                    plot.maxY());
            dot(at, Colours.INK);
            double half = 0.55 * Sheet.textWidth(marker.label().in(locale));
            double lastX = plot.maxX() + Sheet.textWidth(label(chart.x(), locale)) + RIGHT - half;
            sheet.boldText(
                    inside
                            ? at.x() + 6
                            : Math.max(Math.min(at.x(), lastX), 16 + Sheet.textWidth(label(chart.y(), locale)) + half),
                    inside ? at.y() + (at.y() < plot.maxY() - 24 ? 12 : -12) : plot.minY() - 15,
                    marker.label().in(locale),
                    inside ? 0 : 0.5,
                    Colours.INK);
        }
    }

    private void dot(Point at, int colour) {
        sheet.box(colour, Picture.Pen.NONE, at.x() - 3, at.y() - 3, at.x() + 3, at.y() + 3);
    }

    private Point toPixels(Point point) {
        return new Point(
                plot.minX() + (point.x() - data.minX()) / data.width() * plot.width(),
                plot.maxY() - (point.y() - data.minY()) / data.height() * plot.height());
    }

    private static Bounds extent(Chart chart) {
        return Bounds.of(points(chart).toList());
    }

    private static Stream<Point> points(Chart chart) {
        return Stream.concat(
                chart.series().stream().flatMap(series -> series.points().stream()),
                chart.markers().stream().map(Chart.Marker::point));
    }

    private static Chart converted(Chart chart, UnitSystem units) {
        Magnitude alongX =
                chart.x().equals(Chart.Axis.SECTION_X) ? Magnitude.ONE : magnitude(chart, chart.x(), Point::x, units);
        Magnitude alongY = magnitude(chart, chart.y(), Point::y, units);
        Chart.Axis x = reduced(chart.x(), alongX, units);
        Chart.Axis y = reduced(chart.y(), alongY, units);
        UnaryOperator<Point> convert = point -> new Point(
                alongX.reduce(chart.x()
                        .unit()
                        .convert(point.x(), units.shown(chart.x().unit()))),
                alongY.reduce(chart.y()
                        .unit()
                        .convert(point.y(), units.shown(chart.y().unit()))));
        return new Chart(
                chart.key(),
                chart.title(),
                x,
                y,
                chart.series().stream()
                        .map(series -> new Chart.Series(
                                series.key(),
                                series.label(),
                                series.points().stream().map(convert).toList()))
                        .toList(),
                chart.markers().stream()
                        .map(marker -> new Chart.Marker(marker.label(), convert.apply(marker.point())))
                        .toList());
    }

    private static Magnitude magnitude(
            Chart chart, Chart.Axis axis, ToDoubleFunction<Point> coordinate, UnitSystem units) {
        double greatest =
                points(chart).mapToDouble(coordinate).map(Math::abs).max().orElse(0);
        return Magnitude.of(axis.unit().convert(greatest, units.shown(axis.unit())));
    }

    /** A power of ten goes into the label, with the unit. */
    private static Chart.Axis reduced(Chart.Axis axis, Magnitude magnitude, UnitSystem units) {
        Unit unit = units.shown(axis.unit());
        Text label =
                locale -> (axis.label().in(locale).isEmpty() ? "" : axis.label().in(locale) + ", ")
                        + magnitude.times(unit).in(locale);
        return magnitude.equals(Magnitude.ONE) ? new Chart.Axis(axis.label(), unit) : new Chart.Axis(label, Unit.ONE);
    }

    private static List<Legend.Entry> entries(Chart chart, Locale locale) {
        return chart.series().stream()
                .map(series -> new Legend.Entry(series.label().in(locale), colour(chart, series), true))
                .distinct()
                .toList();
    }

    private static String label(Chart.Axis axis, Locale locale) {
        return (axis.label().in(locale).isEmpty() ? axis.unit() : Labels.withUnit(axis.label(), axis.unit()))
                .in(locale);
    }

    /** Series with one key are pieces of one curve. */
    private static int colour(Chart chart, Chart.Series series) {
        int index = chart.series().stream()
                .map(Chart.Series::key)
                .distinct()
                .toList()
                .indexOf(series.key());
        return Colours.SERIES.get(index % Colours.SERIES.size());
    }
}
