package org.scarp.report;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Tornado;
import org.scarp.drawing.CadDrawing;
import org.scarp.drawing.CadDrawings;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.OpeningPicture;
import org.scarp.drawing.Picture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.SketchPicture;
import org.scarp.drawing.TornadoPicture;
import org.scarp.report.document.Block;

/** Makes the pictures of a report, and sizes them for paper. */
public final class Figures {
    static final double WIDTH = 780;
    static final double HEIGHT = 520;

    private static final double CHART_HEIGHT = 320;
    private static final double MILLIMETRES = 1000;
    /** The scales on an engineer's rule, each also times any power of ten. */
    private static final double[] SCALES = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10};

    /** Makes a picture of a width and a greatest height in pixels. */
    @FunctionalInterface
    public interface Source {
        Picture draw(double width, double mostHeight);
    }

    /** A picture with its width in millimetres, and for a drawing the N of its scale 1:N. */
    public record Sized(Picture picture, double width, OptionalDouble scale, Supplier<CadDrawing> cad) {}

    private Figures() {}

    public static Sized of(SectionPicture section) {
        return of(section::draw, () -> CadDrawings.of(section));
    }

    public static Sized of(OpeningPicture opening) {
        return of(opening::draw, () -> CadDrawings.of(opening));
    }

    public static Sized of(Sketch sketch, Locale locale) {
        return of(
                (width, height) -> SketchPicture.of(sketch, width, height, locale),
                () -> CadDrawings.of(sketch, locale));
    }

    public static Sized of(PlotPicture plot, int frame, Locale locale) {
        return of((width, height) -> plot.draw(frame, width, height), () -> CadDrawings.of(plot, frame, locale));
    }

    static Sized of(Chart chart, Locale locale) {
        return of((width, height) -> ChartPicture.of(chart, width, CHART_HEIGHT, locale), locale);
    }

    static Sized of(Tornado tornado, Locale locale) {
        return of((width, height) -> TornadoPicture.of(tornado, width, 1.8 * height, locale), locale);
    }

    /** Any other picture. */
    public static Sized of(Source source, Locale locale) {
        return of(source, () -> CadDrawings.of(source.draw(WIDTH, HEIGHT), locale));
    }

    /** A drawing is made again a little smaller, so that it prints at a round scale with text of the usual size. */
    private static Sized of(Source source, Supplier<CadDrawing> cad) {
        Picture full = source.draw(WIDTH, HEIGHT);
        if (full.view().isPresent()) {
            double least = metres(full) * MILLIMETRES / Block.TEXT_WIDTH;
            double scale = roundScale(least);
            Picture fitted = source.draw(Math.ceil(WIDTH * least / scale), Math.ceil(HEIGHT * least / scale));
            scale = Math.max(scale, roundScale(metres(fitted) * MILLIMETRES / Block.TEXT_WIDTH));
            double width = metres(fitted) * MILLIMETRES / scale;
            if (width > 0 && scale >= 1) {
                return new Sized(fitted, width, OptionalDouble.of(scale), cad);
            }
        }
        return new Sized(full, Block.TEXT_WIDTH * Math.min(1, full.width() / WIDTH), OptionalDouble.empty(), cad);
    }

    private static double metres(Picture picture) {
        return picture.width() / picture.view().orElseThrow().scale();
    }

    private static double roundScale(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(SCALES)
                .map(scale -> scale * decade)
                .filter(scale -> scale >= least)
                .findFirst()
                .orElse(least);
    }
}
