package org.scarp.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Tornado;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;
import org.scarp.model.support.Labels;

/** Draws a bar for each input, from the base answer to the answers with that input low and high. */
public final class TornadoPicture {
    private static final double TOP = 26;
    private static final double BOTTOM = 44;
    private static final double ROW = 32;
    private static final double SIDE = 24;
    private static final int LOW = Colours.mix(Colours.SLIP, Colours.PAPER, 0.3);
    private static final int HIGH = Colours.mix(Colours.WATER, Colours.PAPER, 0.3);

    private TornadoPicture() {}

    /** It shows as many of the first bars as fit, and is no higher than they need. */
    public static Picture of(Tornado tornado, double width, double mostHeight, Locale locale) {
        Unit unit = UnitSystem.of(locale).shown(tornado.axis().unit());
        DoubleUnaryOperator shown = value -> tornado.axis().unit().convert(value, unit);
        List<Tornado.Bar> bars = tornado.bars().stream()
                .limit(Math.max(1, (long) ((mostHeight - TOP - BOTTOM) / ROW)))
                .toList();
        Bounds range = Bounds.of(DoubleStream.concat(
                        DoubleStream.of(tornado.base()),
                        bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.atLow(), bar.atHigh())))
                .map(shown)
                .mapToObj(value -> new Point(value, 0))
                .toList());
        DoubleUnaryOperator pixel = value -> SIDE + (value - range.minX()) / range.width() * (width - 2 * SIDE);
        double bottom = TOP + ROW * bars.size();
        double middle = pixel.applyAsDouble(shown.applyAsDouble(tornado.base()));
        Sheet sheet = new Sheet();
        sheet.boldText(
                6,
                10,
                Text.format(
                                "{0}: {1}",
                                tornado.title(), Labels.withUnit(tornado.axis().label(), unit))
                        .in(locale),
                0,
                Colours.INK);
        for (double tick : Ticks.between(
                range.minX(), range.maxX(), Ticks.step(range.width() * 60 / Math.max(60, width - 2 * SIDE)))) {
            sheet.line(
                    Picture.Pen.solid(Colours.GRID, 1),
                    pixel.applyAsDouble(tick),
                    TOP,
                    pixel.applyAsDouble(tick),
                    bottom);
            sheet.text(pixel.applyAsDouble(tick), bottom + 12, Numbers.brief(tick, locale), 0.5, Colours.FAINT);
        }
        sheet.line(Picture.Pen.solid(Colours.FAINT, 1), middle, TOP, middle, bottom);
        for (int i = 0; i < bars.size(); i++) {
            double top = TOP + ROW * i;
            sheet.box(
                    LOW,
                    Picture.Pen.NONE,
                    middle,
                    top + 17,
                    pixel.applyAsDouble(shown.applyAsDouble(bars.get(i).atLow())),
                    top + ROW - 3);
            sheet.box(
                    HIGH,
                    Picture.Pen.NONE,
                    middle,
                    top + 17,
                    pixel.applyAsDouble(shown.applyAsDouble(bars.get(i).atHigh())),
                    top + ROW - 3);
            sheet.text(SIDE, top + 8, bars.get(i).label().in(locale), 0, Colours.INK);
        }
        new Legend(
                        List.of(
                                new Legend.Entry(Messages.INPUT_LOW.in(locale), LOW, false),
                                new Legend.Entry(Messages.INPUT_HIGH.in(locale), HIGH, false)),
                        SIDE,
                        width)
                .draw(sheet, bottom + 22);
        return sheet.picture(width, bottom + BOTTOM);
    }
}
