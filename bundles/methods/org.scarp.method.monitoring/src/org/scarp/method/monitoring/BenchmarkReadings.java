package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/**
 * From the readings of a line of benchmarks to displacements, rates, strains, the observed factor and the time left.
 */
public final class BenchmarkReadings extends Rule {
    private static final Range COORDINATES = Range.atLeast(-1e8).atMost(1e8);
    private static final Parameter<String> NAME = Parameter.of("benchmark", Messages.BENCHMARK, new Domain.Name());
    private static final Parameter<Double> TIME =
            Parameter.number("t", Messages.TIME, Unit.DAY, Range.atLeast(0).atMost(1e6));
    private static final Parameter<Double> PLACE = Parameter.number("x", Messages.PLACE, Unit.METRE, COORDINATES);
    private static final Parameter<Double> LEVEL = Parameter.number("y", Messages.LEVEL, Unit.METRE, COORDINATES);
    private static final Parameter<List<Arguments>> READINGS =
            Symbols.rows("readings", Messages.READINGS, NAME, TIME, PLACE, LEVEL);
    private static final Parameter<Double> AHEAD = Parameter.number(
                    "ahead", Messages.AHEAD, Unit.DAY, Range.above(0).atMost(1e5))
            .optional();

    public BenchmarkReadings() {
        super(
                Messages.READINGS_SUMMARY,
                Origin.ADDED,
                Vnimi.clause("7.1.1"),
                Messages.READINGS_REMARK,
                READINGS,
                StrainCurve.CURVE.optional(),
                REQUIRED.optional(),
                AHEAD,
                HEIGHT.optional(),
                ALPHA.optional(),
                TimeToFailure.LIMIT.optional());
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Benchmark> benchmarks = benchmarks(arguments, working);
        Benchmark most = benchmarks.stream()
                .max(Comparator.comparingDouble(own -> own.displacement(own.last())))
                .orElseThrow();
        Benchmark fastest = benchmarks.stream()
                .max(Comparator.comparingDouble(own -> own.rate(own.last())))
                .orElseThrow();
        double pit = most.places().get(most.last()).x() < most.x() ? -1 : 1;
        List<Interval> intervals = IntStream.range(1, benchmarks.size())
                .mapToObj(
                        i -> Interval.of(benchmarks.get(pit > 0 ? i - 1 : i), benchmarks.get(pit > 0 ? i : i - 1), pit))
                .flatMap(Optional::stream)
                .toList();
        OptionalDouble strain =
                intervals.stream().flatMapToDouble(own -> own.shear().stream()).max();
        arguments
                .find(StrainCurve.CURVE)
                .ifPresent(curve -> observe(arguments, StrainCurve.of(curve.points()), strain, working));
        working.value(
                        "uMax",
                        "u",
                        Messages.MOST_MOVED.with(most.name()),
                        new Amount(most.displacement(most.last()), Unit.METRE, 3))
                .value(
                        "vMax",
                        "v",
                        Messages.FASTEST.with(fastest.name()),
                        new Amount(fastest.rate(fastest.last()), Unit.M_PER_DAY, 5));
        strain.ifPresent(greatest -> working.citing(Vnimi.formula("7.1.1", "(7.2)"))
                .lookUp("gMax", "gmax", Messages.GREATEST_STRAIN, number(greatest)));
        arguments.find(AHEAD).ifPresent(days -> {
            ToDoubleFunction<Benchmark> later =
                    own -> own.displacement(own.last()) + Math.max(0, own.rate(own.last())) * days;
            Benchmark ahead =
                    benchmarks.stream().max(Comparator.comparingDouble(later)).orElseThrow();
            working.citing(Vnimi.OWN)
                    .derive(
                            "uForecast",
                            Messages.FORECAST.with(ahead.name(), new Amount(days, Unit.DAY)),
                            new Amount(later.applyAsDouble(ahead), Unit.METRE, 3),
                            "uf = u + v Δt",
                            "{0} + {1} · {2}",
                            ahead.displacement(ahead.last()),
                            Math.max(0, ahead.rate(ahead.last())),
                            days);
        });
        if (arguments.find(TimeToFailure.LIMIT).isPresent()) {
            timeLeft(arguments, benchmarks, working);
        }
        if (fastest.accelerates()) {
            inverseRate(fastest, working);
        }
        new ReadingPlots(benchmarks, intervals).addTo(working.result());
    }

    private static void observe(Arguments arguments, StrainCurve curve, OptionalDouble strain, Working working) {
        if (strain.orElse(0) <= 0) {
            working.warn(Messages.NO_STRAIN);
            return;
        }
        OptionalDouble factor = curve.observe(strain.getAsDouble(), working);
        arguments
                .find(REQUIRED)
                .ifPresent(least -> factor.ifPresent(found -> working.result().verdict(Vnimi.stability(found, least))));
        working.result()
                .verdict(Verdict.atMost(
                        "strain",
                        Messages.ON_CURVE,
                        number(strain.getAsDouble()),
                        number(curve.peak().x()),
                        Vnimi.clause("7.1.1")));
    }

    /** By the benchmark that reaches the limit first. */
    private static void timeLeft(Arguments arguments, List<Benchmark> benchmarks, Working working) {
        double limit = arguments.get(TimeToFailure.LIMIT) * arguments.get(HEIGHT) / Degrees.sin(arguments.get(ALPHA));
        benchmarks.stream()
                .filter(own -> own.rate(own.last()) > 1e-9 || own.displacement(own.last()) >= limit)
                .min(Comparator.comparingDouble(
                        own -> (limit - own.displacement(own.last())) / Math.max(1e-9, own.rate(own.last()))))
                .ifPresentOrElse(
                        first -> TimeToFailure.estimate(
                                arguments,
                                first.displacement(first.last()),
                                Math.max(1e-9, first.rate(first.last())),
                                working),
                        () -> working.note(Messages.AT_REST));
    }

    /** Fukuzono's rule: failure comes when the line of 1 / v through the last three intervals reaches zero. */
    private static void inverseRate(Benchmark benchmark, Working working) {
        SimpleRegression line = new SimpleRegression();
        double now = benchmark.times().get(benchmark.last());
        IntStream.rangeClosed(benchmark.last() - 2, benchmark.last())
                .forEach(i -> line.addData(benchmark.middle(i) - now, 1 / benchmark.rate(i)));
        working.warn(Messages.ACCELERATES, benchmark.name())
                .citing(new Reference(Messages.FUKUZONO, Text.EMPTY))
                .derive(
                        "Tinverse",
                        Messages.INVERSE_TIME,
                        new Amount(Math.max(0, -line.getIntercept() / line.getSlope()), Unit.DAY, 1),
                        "Ti = max(0, (1 / v) / s)",
                        "max(0, {0} / {1})",
                        line.getIntercept(),
                        -line.getSlope());
    }

    /** In order of x. */
    private static List<Benchmark> benchmarks(Arguments arguments, Working working) {
        Map<String, SortedMap<Double, Point>> read = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Arguments row : Symbols.filled(arguments, READINGS)) {
            SortedMap<Double, Point> own = read.computeIfAbsent(row.get(NAME), first -> new TreeMap<>());
            if (own.containsKey(row.get(TIME))) {
                throw Refusal.invalidInput(Messages.READ_TWICE, row.get(NAME), row.get(TIME));
            }
            own.put(row.get(TIME), new Point(row.get(PLACE), row.get(LEVEL)));
        }
        List<Benchmark> benchmarks = new ArrayList<>();
        read.forEach((name, own) -> {
            if (own.size() < 2) {
                working.note(Messages.READ_ONCE, name);
            } else {
                benchmarks.add(new Benchmark(name, List.copyOf(own.keySet()), List.copyOf(own.values())));
            }
        });
        if (benchmarks.isEmpty()) {
            throw Refusal.invalidInput(Messages.TOO_FEW_READINGS);
        }
        benchmarks.sort(Comparator.comparingDouble(Benchmark::x));
        return benchmarks;
    }
}
