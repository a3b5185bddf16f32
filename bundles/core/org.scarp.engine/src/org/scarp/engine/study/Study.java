package org.scarp.engine.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.engine.Engine;
import org.scarp.model.Analysis;

/** Varies one input of an analysis between two values, and follows one of its answers. Each point is a whole run. */
public final class Study {
    /** The key of the input that {@link #solve} finds. */
    public static final String SOLUTION = "solution";

    private static final int SCAN_STEPS = 10;
    private static final int MOST_EVALUATIONS = 100;
    private static final double ROOT_TOLERANCE = 1e-7;
    /** An answer that misses the target by more than this share has jumped past it. */
    private static final double TARGET_TOLERANCE = 0.002;

    private static final MathContext TIDY = new MathContext(12);

    private final Engine engine;
    private final Analysis analysis;
    private final Variable input;
    private final Value output;
    private final Unit unit;
    private final NavigableMap<Double, Result> results = new TreeMap<>();

    /**
     * @param analysis of a copy of the project, which the study changes
     * @param output a value of an earlier run that holds an amount
     */
    public Study(Engine engine, Analysis analysis, Variable input, Value output) {
        this.engine = engine;
        this.analysis = analysis;
        this.input = input;
        this.output = output;
        unit = ((Amount) output.datum()).unit();
    }

    /** The answer at even steps, as a chart and a table. */
    public Result sweep(double from, double to, int steps, Progress progress) {
        return guarded(from, to, () -> {
            scan(from, to, steps, progress);
            return describe(Result.builder(), List.of());
        });
    }

    /** The least input at which the answer equals a target. */
    public Result solve(double from, double to, double target, Progress progress) {
        return guarded(from, to, () -> {
            scan(from, to, SCAN_STEPS, progress.part(0, 0.5));
            List<double[]> brackets = brackets(target);
            if (brackets.isEmpty()) {
                DoubleSummaryStatistics range =
                        answers().stream().mapToDouble(Point::y).summaryStatistics();
                return describe(
                        Result.builder()
                                .finding(Finding.warning(
                                        Messages.NOT_REACHED,
                                        shown(target),
                                        shown(range.getMin()),
                                        shown(range.getMax()))),
                        List.of());
            }
            double[] bracket = brackets.get(0);
            double root = refine(bracket[0], bracket[1], target, progress.part(0.5, 1));
            double reached = require(root, progress.part(1, 1));
            double scale = target != 0
                    ? Math.abs(target)
                    : Math.abs(require(bracket[1], progress.part(1, 1)) - require(bracket[0], progress.part(1, 1)));
            Amount solution = new Amount(root, input.unit());
            if (Math.abs(reached - target) > TARGET_TOLERANCE * scale) {
                return describe(
                        Result.builder().finding(Finding.warning(Messages.JUMPS, shown(target), solution)), List.of());
            }
            Result.Builder result = Result.builder()
                    .value(SOLUTION, "", input.label(), solution)
                    .value("reached", output.symbol(), output.label(), shown(reached));
            if (brackets.size() > 1) {
                result.finding(Finding.warning(
                        Messages.SEVERAL_SOLUTIONS,
                        new Amount(brackets.get(1)[0], input.unit()),
                        new Amount(brackets.get(1)[1], input.unit())));
            }
            at(root, Progress.NONE).findings().stream()
                    .filter(finding -> finding.severity() == Severity.WARNING)
                    .forEach(result::finding);
            return describe(result, List.of(new Chart.Marker(solution, new Point(root, reached))));
        });
    }

    private Result guarded(double from, double to, Supplier<Result> work) {
        try {
            if (!(from < to)) {
                throw Refusal.invalidInput(Messages.EMPTY_RANGE);
            }
            return work.get();
        } catch (Refusal e) {
            return Result.unanswered(e.status(), List.of(e.finding()));
        }
    }

    private void scan(double from, double to, int steps, Progress progress) {
        for (int i = 0; i <= steps; i++) {
            at(
                    new BigDecimal(from + (to - from) * i / steps, TIDY).doubleValue(),
                    progress.part(i / (steps + 1.0), (i + 1) / (steps + 1.0)));
        }
        if (answers().isEmpty()) {
            throw noAnswer(results.firstKey());
        }
    }

    /** The steps over which the answer passes the target; a point right on it is one of its own. */
    private List<double[]> brackets(double target) {
        List<double[]> brackets = new ArrayList<>();
        for (Point point : answers()) {
            Double next = results.higherKey(point.x());
            if (point.y() == target) {
                brackets.add(new double[] {point.x(), point.x()});
            } else if (next != null && (point.y() - target) * (answer(next).orElse(target) - target) < 0) {
                brackets.add(new double[] {point.x(), next});
            }
        }
        return brackets;
    }

    private double refine(double from, double to, double target, Progress progress) {
        if (from == to) {
            return from;
        }
        int before = results.size();
        double root = new BrentSolver(1e-14, ROOT_TOLERANCE * (to - from), 0)
                .solve(
                        MOST_EVALUATIONS,
                        value -> {
                            double done = 1 - Math.pow(0.8, results.size() - before);
                            return require(value, progress.part(done, 0.8 * done + 0.2)) - target;
                        },
                        from,
                        to);
        // To a ten-thousandth of the step, so that it is fit to be typed in, and to the side that meets the
        // requirements.
        List<Double> rounded = Stream.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.CEILING)
                .map(mode -> BigDecimal.valueOf(root)
                        .setScale(4 - (int) Math.floor(Math.log10(to - from)), mode)
                        .doubleValue())
                .toList();
        return rounded.stream()
                .filter(value -> answer(value).isPresent()
                        && at(value, Progress.NONE).verdicts().stream().allMatch(Verdict::met))
                .findFirst()
                .orElse(rounded.get(0));
    }

    private Result at(double value, Progress progress) {
        return results.computeIfAbsent(value, key -> {
            input.set(analysis, value);
            Result result = engine.run(analysis, progress).result();
            if (result.status() == Status.CANCELLED) {
                throw new CancellationException();
            }
            return result;
        });
    }

    private double require(double value, Progress progress) {
        at(value, progress);
        return answer(value).orElseThrow(() -> noAnswer(value));
    }

    private OptionalDouble answer(double value) {
        return at(value, Progress.NONE).value(output.key()).stream()
                .filter(Amount.class::isInstance)
                .map(Amount.class::cast)
                .mapToDouble(amount -> amount.unit().convert(amount.value(), unit))
                .findFirst();
    }

    private List<Point> answers() {
        return List.copyOf(results.keySet()).stream()
                .flatMap(value -> answer(value).stream().mapToObj(answer -> new Point(value, answer)))
                .toList();
    }

    private Refusal noAnswer(double value) {
        Text reason = at(value, Progress.NONE).findings().stream()
                .filter(Finding::isError)
                .map(Finding::message)
                .findFirst()
                .orElse(Text.EMPTY);
        return Refusal.noSolution(Messages.NO_ANSWER, new Amount(value, input.unit()), reason);
    }

    private Amount shown(double answer) {
        return new Amount(answer, unit, ((Amount) output.datum()).decimals());
    }

    /** The curve is broken where there is no answer, so that no line suggests one. */
    private Result describe(Result.Builder result, List<Chart.Marker> markers) {
        List<Double> values = List.copyOf(results.keySet());
        List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        for (double value : values) {
            answer(value)
                    .ifPresentOrElse(
                            answer -> pieces.get(pieces.size() - 1).add(new Point(value, answer)),
                            () -> pieces.add(new ArrayList<>()));
        }
        values.stream()
                .filter(value -> answer(value).isEmpty())
                .findFirst()
                .ifPresent(value -> result.finding(Finding.warning(
                        Messages.GAPS,
                        pieces.size() - 1,
                        noAnswer(value).finding().message())));
        List<Chart.Series> series = pieces.stream()
                .filter(piece -> !piece.isEmpty())
                .map(piece -> new Chart.Series(output.key(), output.label(), piece))
                .toList();
        Text symbol = output.symbol().isEmpty() ? output.label() : Text.of(output.symbol());
        return result.chart(new Chart(
                        "study",
                        input.label(),
                        new Chart.Axis(Text.EMPTY, input.unit()),
                        new Chart.Axis(symbol, unit),
                        series,
                        markers))
                .table(Table.builder("study", input.label(), values.size())
                        .numbers("input", "", input.label(), input.unit(), Amount.AUTOMATIC, values::get)
                        .cells(
                                new Table.Column("output", output.symbol(), output.label(), unit),
                                row -> answer(values.get(row)).stream()
                                        .<Datum>mapToObj(this::shown)
                                        .findFirst()
                                        .orElse(new Blank()))
                        .build())
                .build();
    }
}
