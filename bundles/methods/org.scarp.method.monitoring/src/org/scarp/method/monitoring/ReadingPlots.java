package org.scarp.method.monitoring;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** The plots and tables of a line of benchmarks. */
record ReadingPlots(List<Benchmark> benchmarks, List<Interval> intervals) {
    private static final int MOST_CURVES = 6;
    private static final double MILLI = 1000;
    private static final Chart.Axis TIME = new Chart.Axis(Messages.TIME, Unit.DAY);
    private static final Chart.Axis PLACE = new Chart.Axis(Messages.PLACE, Unit.METRE);

    void addTo(Result.Builder result) {
        result.table(Table.builder("benchmarks", Messages.LATEST, benchmarks.size())
                        .cells(
                                new Table.Column("benchmark", "", Messages.BENCHMARK, Unit.ONE),
                                i -> Words.of(benchmarks.get(i).name()))
                        .numbers(
                                "x",
                                "x",
                                Messages.PLACE,
                                Unit.METRE,
                                2,
                                i -> benchmarks.get(i).x())
                        .numbers(
                                "t",
                                "t",
                                Messages.TIME,
                                Unit.DAY,
                                1,
                                i -> benchmarks
                                        .get(i)
                                        .times()
                                        .get(benchmarks.get(i).last()))
                        .numbers(
                                "u",
                                "u",
                                Messages.DISPLACEMENT,
                                Unit.MILLIMETRE,
                                0,
                                i -> MILLI
                                        * benchmarks
                                                .get(i)
                                                .displacement(benchmarks.get(i).last()))
                        .numbers(
                                "v",
                                "v",
                                Messages.RATE,
                                Unit.MM_PER_DAY,
                                2,
                                i -> MILLI
                                        * benchmarks
                                                .get(i)
                                                .rate(benchmarks.get(i).last()))
                        .build())
                .chart(history(
                        "displacement",
                        Messages.DISPLACEMENT,
                        Unit.MILLIMETRE,
                        0,
                        (own, i) -> new Point(own.times().get(i), MILLI * own.displacement(i))))
                .chart(history(
                        "rate",
                        Messages.RATE,
                        Unit.MM_PER_DAY,
                        1,
                        (own, i) -> new Point(own.middle(i), MILLI * own.rate(i))));
        if (!intervals.isEmpty()) {
            addStrains(result);
        }
    }

    private void addStrains(Result.Builder result) {
        result.table(Table.builder("strains", Messages.STRAINS, intervals.size())
                        .cells(
                                new Table.Column("between", "", Messages.BETWEEN, Unit.ONE),
                                i -> Words.of(intervals.get(i).far().name() + " – "
                                        + intervals.get(i).near().name()))
                        .numbers(
                                "epsilon",
                                "ε",
                                Messages.STRETCH,
                                Unit.ONE,
                                5,
                                i -> intervals.get(i).stretch())
                        .cells(
                                new Table.Column("g", "g", Messages.SHEAR_STRAIN, Unit.ONE),
                                i -> intervals.get(i).shear().isPresent()
                                        ? new Amount(intervals.get(i).shear().getAsDouble(), Unit.ONE, 5)
                                        : new Blank())
                        .build())
                .chart(new Chart(
                        "strain",
                        Messages.STRAINS,
                        PLACE,
                        new Chart.Axis(Messages.STRAIN, Unit.PERCENT),
                        Stream.of(
                                        new Chart.Series(
                                                "g",
                                                Messages.SHEAR_STRAIN,
                                                intervals.stream()
                                                        .flatMap(own -> own.shear().stream()
                                                                .mapToObj(shear -> new Point(own.x(), 100 * shear)))
                                                        .toList()),
                                        new Chart.Series(
                                                "epsilon",
                                                Messages.STRETCH,
                                                intervals.stream()
                                                        .map(own -> new Point(own.x(), 100 * own.stretch()))
                                                        .toList()))
                                .filter(series -> !series.points().isEmpty())
                                .toList(),
                        List.of()));
    }

    /** Of the benchmarks that have moved most. */
    private Chart history(String key, Text label, Unit unit, int first, BiFunction<Benchmark, Integer, Point> point) {
        return new Chart(
                key,
                label,
                TIME,
                new Chart.Axis(label, unit),
                benchmarks.stream()
                        .sorted(Comparator.comparingDouble(own -> -own.displacement(own.last())))
                        .limit(MOST_CURVES)
                        .map(own -> new Chart.Series(
                                own.name(),
                                Text.of(own.name()),
                                IntStream.rangeClosed(first, own.last())
                                        .mapToObj(i -> point.apply(own, i))
                                        .toList()))
                        .toList(),
                List.of());
    }
}
