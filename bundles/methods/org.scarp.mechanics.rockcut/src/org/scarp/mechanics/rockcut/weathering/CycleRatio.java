package org.scarp.mechanics.rockcut.weathering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;

/** How far a rock's wet-dry curve lies from the mean curve of its group (3.2, appendix 1). */
public final class CycleRatio {
    public static final Term CYCLES = new Term("n", "n", Messages.CYCLES, Unit.ONE, Amount.AUTOMATIC);
    public static final Term LOSS = new Term("Q", "Q", Messages.LOSS, Unit.PERCENT, 1);
    public static final Term RATIO = Term.factor("r", "r", Messages.RATIO);
    public static final Parameter<Double> GIVEN = Parameter.number(
                    "r", Messages.GIVEN_RATIO, Unit.ONE, Range.atLeast(0.01).atMost(100))
            .withDefault(1.0);

    private static final Domain.Points AXES = new Domain.Points(
            CYCLES.input(Range.atLeast(0).atMost(10_000)),
            LOSS.input(Range.atLeast(0).atMost(100)));
    public static final Parameter<Curve> TEST = Parameter.of("test", Messages.TEST, AXES);
    public static final Parameter<Curve> MEAN =
            Parameter.of("mean", Messages.MEAN, AXES).optional();

    /** The only curve of Fig. 1 that survives, restored from the example of appendix 1. */
    private static final Curve GROUP_THREE = new Curve(List.of(
            new Point(3, 5),
            new Point(6, 10),
            new Point(13.5, 40),
            new Point(16.3, 60),
            new Point(17.6, 70),
            new Point(19.2, 80),
            new Point(22, 100)));

    private static final Term MEAN_CYCLES = new Term("g", "g", Messages.MEAN_CYCLES, Unit.ONE, 2);
    private static final Term WEIGHTED = new Term("weightedSum", "S", Messages.WEIGHTED_SUM, Unit.ONE, 2);
    private static final Term SUM = new Term("sumG", "Σg", Messages.SUM_CYCLES, Unit.ONE, 2);
    private static final Term SHIFT = Term.factor("shift", "Δ", Messages.SHIFT);
    private static final Term LAST = new Term("g100", "g100", Messages.LAST_CYCLES, Unit.ONE, 2);
    private static final Term INVERSE = Term.factor("inverse", "1/r", Messages.INVERSE_RATIO);
    private static final double FAR = 2;

    private final Group group;
    private final Curve test;
    private final Curve mean;
    /** The cycles of the mean curve against the loss. */
    private final Curve needed;
    /** The first point of the test at each loss that the mean curve covers. */
    private final List<Point> levels = new ArrayList<>();

    private final Working working;

    public CycleRatio(Arguments arguments, Group group, Working working) {
        this.group = group;
        this.working = working;
        test = arguments.get(TEST);
        mean = arguments
                .find(MEAN)
                .or(() -> Optional.of(GROUP_THREE).filter(curve -> group == Group.III))
                .orElseThrow(() -> Refusal.invalidInput(Messages.NO_MEAN, group.toString()));
        requireRising(TEST, test, false);
        requireRising(MEAN, mean, true);
        needed = new Curve(mean.points().stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList());
        if (group.compareTo(Group.III) >= 0 && needed.lastX() < 100) {
            throw Refusal.invalidInput(Messages.MEAN_SHORT);
        }
        List<Point> skipped = new ArrayList<>();
        double before = 0;
        for (Point point : test.points()) {
            if (point.y() > before) {
                (needed.covers(point.y()) ? levels : skipped).add(point);
            }
            before = point.y();
        }
        if (sum() == 0) {
            throw Refusal.invalidInput(Messages.NO_LEVELS, needed.firstX(), needed.lastX());
        }
        if (!skipped.isEmpty()) {
            working.note(Messages.LEVELS_SKIPPED, Text.join(" ", skipped));
        }
    }

    private static void requireRising(Parameter<Curve> input, Curve curve, boolean strictly) {
        List<Point> points = curve.points();
        for (int i = 1; i < points.size(); i++) {
            double gain = points.get(i).y() - points.get(i - 1).y();
            if (gain < 0 || strictly && gain == 0) {
                throw Refusal.invalidInput(
                        Messages.LOSS_FALLS, input.key(), points.get(i).x());
            }
        }
    }

    /** A tested curve, beside a mean one if there is any. */
    public static Chart chart(List<Point> test, List<Chart.Series> means) {
        return new Chart(
                "wet-dry",
                Messages.WET_DRY,
                CYCLES.axis(),
                LOSS.axis(),
                Stream.concat(Stream.of(new Chart.Series("test", Messages.TESTED_ROCK, test)), means.stream())
                        .toList(),
                List.of());
    }

    public static Chart.Series groupThree() {
        return series(Group.III, GROUP_THREE);
    }

    private static Chart.Series series(Group group, Curve curve) {
        return new Chart.Series("mean", Messages.GROUP_MEAN.with(group.toString()), curve.points());
    }

    /** Adds r with its steps, table and chart, and returns it. */
    public double answer() {
        Reference source = Tsniis.appendix(1);
        double last = needed.at(needed.lastX());
        double shift = working.step(
                SHIFT, "Σ (nk − gk) gk / Σ gk", weighted() / sum(), source, "{0} / {1}", weighted(), sum());
        double ratio = (last + shift) / last;
        if (ratio <= 1e-6) {
            throw Refusal.noSolution(Messages.NO_RATIO);
        }
        working.answer(RATIO, "(g100 + Δ) / g100", ratio, Tsniis.formula("3.2", 2), "({0} + {1}) / {0}", last, shift);
        if (ratio > FAR || ratio < 1 / FAR) {
            working.warn(Messages.FAR_FROM_MEAN, RATIO.of(ratio), group.toString());
        }
        working.result()
                .table(new Listing<>("levels", Messages.LEVELS, levels)
                        .numbers(LOSS, Point::y)
                        .numbers(CYCLES, Point::x)
                        .numbers(MEAN_CYCLES, point -> needed.at(point.y()))
                        .build())
                .chart(chart(test.points(), List.of(series(group, mean))));
        return ratio;
    }

    /** Adds the intermediate values. */
    public void detail(double ratio) {
        working.value(INVERSE, 1 / ratio);
        working.value(SHIFT, weighted() / sum());
        working.value(WEIGHTED, weighted());
        working.value(SUM, sum());
        working.value(LAST, needed.at(needed.lastX()));
    }

    private double weighted() {
        return levels.stream()
                .mapToDouble(point -> (point.x() - needed.at(point.y())) * needed.at(point.y()))
                .sum();
    }

    private double sum() {
        return levels.stream().mapToDouble(point -> needed.at(point.y())).sum();
    }
}
