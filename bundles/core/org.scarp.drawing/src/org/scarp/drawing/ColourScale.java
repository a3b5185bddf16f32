package org.scarp.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;

/** Round classes for the values of some fields, and the bar that explains them. */
final class ColourScale {
    static final double HEIGHT = 32;
    private static final int CLASSES = 16;
    private static final double WIDEST_CLASS = 58;
    /** The share of the area at each end that may be a peak, such as the velocity at the tip of a wall. */
    private static final double PEAK = 0.003;

    private final Locale locale;
    private final Unit shown;
    private final Magnitude magnitude;
    /** What a value of the fields is multiplied by on the bar. */
    private final double factor;

    private final double step;
    private final double first;
    private final int count;
    private final double least;
    private final double greatest;

    /** The value at a node, and the area that it stands for. */
    private record Sample(double value, double area) {}

    ColourScale(List<Field> fields, Locale locale) {
        this.locale = locale;
        Unit unit = fields.get(0).unit();
        shown = UnitSystem.of(locale).shown(unit);
        List<Sample> samples = fields.stream()
                .flatMap(ColourScale::samples)
                .sorted(Comparator.comparingDouble(Sample::value))
                .toList();
        double min = samples.isEmpty() ? 0 : samples.get(0).value;
        double max = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).value;
        double low = quantile(samples, PEAK);
        double high = quantile(samples, 1 - PEAK);
        if (high - low > (max - min) / 2 || high - low <= 1e-4 * (max - min)) {
            low = min;
            high = max;
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        magnitude = Magnitude.of(unit.convert(size, shown));
        factor = magnitude.reduce(unit.convert(1, shown));
        least = min * factor;
        greatest = max * factor;
        boolean constant = high - low <= 1e-9 * size + 1e-200;
        step = constant ? 0 : Ticks.step((high - low) * factor / CLASSES);
        // An overshoot that is too slight to see gets no class of its own.
        first = constant ? 0 : Math.floor(low * factor / step + 0.02);
        count = constant ? 1 : (int) Math.max(1, Math.ceil(high * factor / step - 0.02) - first);
    }

    int count() {
        return count;
    }

    /** Where a class starts, in the fields' unit. Noise around a round value, as on a boundary, stays below it. */
    double level(int index) {
        return index == 0 ? Double.NEGATIVE_INFINITY : (first + index + 1e-6) * step / factor;
    }

    /** The round value at which a class starts, with its unit. */
    Text start(int index) {
        return Text.format("{0} {1}", Numbers.brief((first + index) * step, Locale.ROOT), magnitude.times(shown));
    }

    /** Pale enough for lines to show on it. */
    int colour(int index) {
        return Colours.mix(Colours.ramp(count == 1 ? 0.25 : index / (count - 1.0)), Colours.PAPER, 0.28);
    }

    /** An end class that also holds a peak is marked as open. */
    void draw(Sheet sheet, double left, double right, double top) {
        String unit = magnitude.times(shown).in(locale);
        double width = Math.max(2, Math.min(WIDEST_CLASS, (right - left - Sheet.textWidth(unit) - 30) / count));
        for (int i = 0; i < count; i++) {
            sheet.box(
                    colour(i),
                    Picture.Pen.solid(Colours.FAINT, 0.5),
                    left + i * width,
                    top + 2,
                    left + (i + 1) * width,
                    top + 13);
        }
        sheet.text(left + count * width + 10, top + 7, unit, 0, Colours.INK);
        if (step == 0) {
            sheet.text(left + width / 2, top + 23, Numbers.brief(least, locale), 0.5, Colours.INK);
            return;
        }
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        List<String> labels = IntStream.rangeClosed(0, count)
                .mapToObj(i -> Numbers.fixed((first + i) * step, decimals, locale)
                        + (i == count && greatest > (first + i + 0.02) * step ? "+" : ""))
                .collect(Collectors.toCollection(ArrayList::new));
        if (least < (first - 0.02) * step) {
            labels.set(0, "≤" + labels.get(0));
        }
        int every = (int)
                Math.ceil((labels.stream().mapToDouble(Sheet::textWidth).max().orElse(0) + 3) / width);
        for (int i = 0; i <= count; i++) {
            if (Math.round(first + i) % every == 0) {
                sheet.text(left + i * width, top + 23, labels.get(i), 0.5, Colours.INK);
            }
        }
    }

    /** The least and the greatest value of one of the fields. */
    Text range(Field field) {
        double grain = Math.pow(10, Math.floor(Math.log10(step) + 1e-9) - 2);
        DoubleSummaryStatistics values = IntStream.range(0, field.mesh().nodes().size())
                .mapToDouble(node -> field.at(node) * factor)
                .map(value -> step == 0 ? value : Math.rint(value / grain) * grain)
                .summaryStatistics();
        return values.getCount() == 0 || step == 0
                ? Text.EMPTY
                : Text.format(
                        "{0} … {1} {2}",
                        Numbers.brief(values.getMin(), locale),
                        Numbers.brief(values.getMax(), locale),
                        magnitude.times(shown));
    }

    private static Stream<Sample> samples(Field field) {
        List<Point> nodes = field.mesh().nodes();
        double[] areas = new double[nodes.size()];
        for (Mesh.Triangle triangle : field.mesh().triangles()) {
            double share =
                    Math.abs(Probe.turn(nodes.get(triangle.a()), nodes.get(triangle.b()), nodes.get(triangle.c()))) / 6;
            areas[triangle.a()] += share;
            areas[triangle.b()] += share;
            areas[triangle.c()] += share;
        }
        return IntStream.range(0, areas.length).mapToObj(node -> new Sample(field.at(node), areas[node]));
    }

    private static double quantile(List<Sample> ascending, double share) {
        double rest = share * ascending.stream().mapToDouble(Sample::area).sum();
        for (Sample sample : ascending) {
            rest -= sample.area;
            if (rest <= 0) {
                return sample.value;
            }
        }
        return 0;
    }
}
