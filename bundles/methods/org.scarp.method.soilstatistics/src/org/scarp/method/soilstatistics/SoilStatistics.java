package org.scarp.method.soilstatistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** The statistics that ODM 218.2.006-2010, 4.2.5, asks for each soil element. */
public final class SoilStatistics implements Calculator {
    private static final int LEAST_TESTS = 6;
    private static final Pattern TOTAL = Pattern.compile("(?iu)(total|sum|mean|average|итого|всего|сумма|среднее):?");
    private static final Range FINITE = Range.atLeast(-1e12).atMost(1e12);

    private static final Parameter<Double> VALUE = Parameter.number("x", Messages.VALUE, Unit.ONE, FINITE);
    private static final Parameter<String> ELEMENT =
            Parameter.of("element", Messages.ELEMENT, new Domain.Name()).optional();
    private static final List<Parameter<Double>> QUANTITIES = List.of(
            Parameter.number("c", Messages.COHESION, Unit.KPA, Range.atLeast(0).atMost(1e6))
                    .optional(),
            Parameter.number(
                            "phi",
                            Messages.FRICTION,
                            Unit.DEGREE,
                            Range.atLeast(0).below(90))
                    .optional(),
            Parameter.number(
                            "gamma",
                            Messages.WEIGHT,
                            Unit.KN_PER_M3,
                            Range.above(0).atMost(100))
                    .optional());
    private static final Parameter<List<Arguments>> VALUES = Parameter.of(
                    "values", Messages.VALUES, new Domain.Rows(List.of(VALUE)))
            .optional();
    private static final Parameter<List<Arguments>> TESTS = Parameter.of(
                    "tests",
                    Messages.TESTS,
                    new Domain.Rows(List.of(ELEMENT, QUANTITIES.get(0), QUANTITIES.get(1), QUANTITIES.get(2))))
            .optional();

    private record Sample(String element, Parameter<Double> quantity, DescriptiveStatistics data) implements Text {
        /** Blank where there are too few results for it. */
        Datum amount(double value, boolean withUnit) {
            return Double.isFinite(value)
                    ? new Amount(value, withUnit ? ((Domain.Real) quantity.domain()).unit() : Unit.ONE)
                    : new Blank();
        }

        double deviation() {
            return data.getN() < 2 ? Double.NaN : data.getStandardDeviation();
        }

        @Override
        public String in(Locale locale) {
            return (element.isEmpty() ? "" : element + ", ") + quantity.label().in(locale);
        }
    }

    private record Measure(String key, String symbol, Text label, Function<Sample, Datum> of) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure(
                    "mean",
                    "m",
                    Messages.MEAN,
                    sample -> sample.amount(sample.data().getMean(), true)),
            new Measure("sd", "s", Messages.DEVIATION, sample -> sample.amount(sample.deviation(), true)),
            new Measure(
                    "V",
                    "V",
                    Messages.VARIATION,
                    sample -> sample.amount(
                            sample.deviation() / Math.abs(sample.data().getMean()), false)),
            new Measure(
                    "min",
                    "",
                    Messages.LEAST,
                    sample -> sample.amount(sample.data().getMin(), true)),
            new Measure(
                    "max",
                    "",
                    Messages.GREATEST,
                    sample -> sample.amount(sample.data().getMax(), true)),
            new Measure(
                    "skewness",
                    "",
                    Messages.SKEWNESS,
                    sample ->
                            sample.amount(sample.deviation() > 0 ? sample.data().getSkewness() : Double.NaN, false)),
            new Measure(
                    "kurtosis",
                    "",
                    Messages.KURTOSIS,
                    sample ->
                            sample.amount(sample.deviation() > 0 ? sample.data().getKurtosis() : Double.NaN, false)),
            new Measure(
                    "n",
                    "n",
                    Messages.COUNT,
                    sample -> sample.amount(sample.data().getN(), false)));

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, Odm.clause("4.2.5"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VALUES, TESTS);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        List<Sample> samples = samples(arguments, result);
        if (samples.isEmpty()
                || arguments.find(VALUES).isPresent() == arguments.find(TESTS).isPresent()) {
            throw Refusal.invalidInput(Messages.ONE_TABLE);
        }
        if (samples.size() == 1) {
            MEASURES.forEach(measure -> result.value(
                    measure.key(),
                    measure.symbol(),
                    measure.label(),
                    measure.of().apply(samples.get(0))));
        } else {
            result.value(
                    "n",
                    "",
                    Messages.COUNT,
                    new Amount(
                            samples.stream()
                                    .mapToLong(sample -> sample.data().getN())
                                    .sum(),
                            Unit.ONE,
                            0));
        }
        samples.forEach(sample -> explain(sample, result));
        samples.stream()
                .map(Sample::quantity)
                .distinct()
                .forEach(quantity -> result.table(table(
                        quantity,
                        samples.stream()
                                .filter(sample -> sample.quantity() == quantity)
                                .toList())));
    }

    /** An empty cell of the element continues the one above, as merged cells of a spreadsheet do. */
    private static List<Sample> samples(Arguments arguments, Result.Builder result) {
        Map<List<Object>, Sample> samples = new LinkedHashMap<>();
        String element = "";
        for (Arguments row :
                arguments.find(VALUES).or(() -> arguments.find(TESTS)).orElse(List.of())) {
            if (row.find(ELEMENT).filter(name -> TOTAL.matcher(name).matches()).isPresent()) {
                result.finding(Finding.warning(Messages.NOT_A_TEST, row.get(ELEMENT)));
                continue;
            }
            element = row.find(ELEMENT).orElse(element);
            for (Parameter<Double> quantity : arguments.find(VALUES).isPresent() ? List.of(VALUE) : QUANTITIES) {
                Sample empty = new Sample(element, quantity, new DescriptiveStatistics());
                row.find(quantity)
                        .ifPresent(value -> samples.computeIfAbsent(
                                        List.of(empty.element().toLowerCase(Locale.ROOT), quantity), fresh -> empty)
                                .data()
                                .addValue(value));
            }
        }
        return List.copyOf(samples.values());
    }

    private static void explain(Sample sample, Result.Builder result) {
        DescriptiveStatistics data = sample.data();
        long n = data.getN();
        result.step(
                Text.format("{0}: {1}", sample, Messages.MEAN),
                "m = Σ x / n",
                Substitution.of("{0} / {1}", data.getSum(), n),
                sample.amount(data.getMean(), true),
                Odm.clause("4.2.5"));
        if (n > 1) {
            result.step(
                    Text.format("{0}: {1}", sample, Messages.DEVIATION),
                    "s = √(Σ (x − m)² / (n − 1))",
                    Substitution.of("√({0} / {1})", data.getVariance() * (n - 1), n - 1),
                    sample.amount(sample.deviation(), true),
                    Odm.clause("4.2.5"));
        }
        if (n < LEAST_TESTS) {
            result.finding(Finding.warning(Messages.TOO_FEW, sample, n));
            return;
        }
        for (double extreme : List.of(data.getMin(), data.getMax())) {
            double distance = (extreme - data.getMean()) * n / (n - 1);
            double othersVariance = (data.getVariance() * (n - 1) - distance * (extreme - data.getMean())) / (n - 2);
            // In a long series such a value is to be expected.
            if (n < 100 && distance * distance > 9 * Math.max(0, othersVariance) && data.getMax() > data.getMin()) {
                result.finding(Finding.note(Messages.OUTLIER, sample, sample.amount(extreme, true)));
            }
        }
    }

    private static Table table(Parameter<Double> quantity, List<Sample> rows) {
        Table.Builder table = Table.builder(quantity.key(), quantity.label(), rows.size())
                .cells(
                        new Table.Column("element", "", Messages.ELEMENT, Unit.ONE),
                        row -> Words.of(rows.get(row).element()));
        for (Measure measure : MEASURES) {
            Unit unit = Set.of("mean", "sd", "min", "max").contains(measure.key())
                    ? ((Domain.Real) quantity.domain()).unit()
                    : Unit.ONE;
            table.cells(
                    new Table.Column(measure.key(), measure.symbol(), measure.label(), unit),
                    row -> measure.of().apply(rows.get(row)));
        }
        return table.build();
    }
}
