package org.scarp.engine.probability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.result.Tornado;
import org.scarp.api.result.Value;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.model.Analysis;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;

/**
 * The answer with one variable at a time at its 5 % and 95 % values, and the others at their means.
 *
 * @param response gives NaN where there is no answer
 */
record Sensitivity(Analysis analysis, Value output, Draws draws, ToDoubleFunction<double[]> response) {
    private static final double SCORE = Scatter.score(0.95);
    private static final double NOTABLE_SHARE = 0.01;

    void addTo(Result.Builder result) {
        List<Scatter> scatters = draws.scatters;
        Amount base = (Amount) output.datum();
        List<Tornado.Bar> bars = IntStream.range(0, scatters.size())
                .mapToObj(k -> new Tornado.Bar(scatters.get(k).variable.label(), at(k, -SCORE), at(k, SCORE)))
                .toList();
        for (int k = 0; k < bars.size(); k++) {
            Tornado.Bar bar = bars.get(k);
            String id = scatters.get(k).source.getId();
            if (Double.isNaN(swing(bar))) {
                result.finding(
                        Finding.note(Messages.NOT_IN_TORNADO, bar.label()).about(id));
            } else if (swing(bar) == 0) {
                result.finding(Finding.warning(Messages.NO_EFFECT, bar.label()).about(id));
            }
            if (scatters.get(k).clampedShare() > NOTABLE_SHARE) {
                result.finding(Finding.warning(
                                Messages.CLAMPED,
                                bar.label(),
                                new Amount(100 * scatters.get(k).clampedShare(), Unit.PERCENT, 1))
                        .about(id));
            }
        }
        result.tornado(new Tornado(
                "tornado",
                Messages.TORNADO,
                Statistics.axis(output),
                base.value(),
                bars.stream()
                        .filter(bar -> !Double.isNaN(swing(bar)))
                        .sorted(Comparator.comparingDouble(Sensitivity::swing).reversed())
                        .toList()));
        DoubleFunction<Datum> cell =
                value -> Double.isNaN(value) ? new Blank() : new Amount(value, base.unit(), base.decimals());
        result.table(Table.builder(
                        "variables",
                        Messages.VARIABLES.with(Labels.value(analysis.getSampling()), analysis.getSeed()),
                        bars.size())
                .cells(
                        words("variable", Messages.VARIABLE),
                        row -> new Words(bars.get(row).label()))
                .cells(
                        words("distribution", Labels.of(ScarpPackage.Literals.RANDOM_VARIABLE__DISTRIBUTION)),
                        row -> new Words(Labels.value(scatters.get(row).source.getDistribution())))
                .cells(
                        words("mean", Messages.OWN_VALUE),
                        row -> new Words(amount(scatters.get(row), scatters.get(row).mean)))
                .cells(
                        words("sd", Labels.of(ScarpPackage.Literals.RANDOM_VARIABLE__SD)),
                        row -> new Words(amount(
                                scatters.get(row), scatters.get(row).source.getSd())))
                .cells(words("limits", Messages.LIMITS), row -> limits(scatters.get(row)))
                .cells(
                        new Table.Column("atLow", "", Messages.AT_LOW, base.unit()),
                        row -> cell.apply(bars.get(row).atLow()))
                .cells(
                        new Table.Column("atHigh", "", Messages.AT_HIGH, base.unit()),
                        row -> cell.apply(bars.get(row).atHigh()))
                .build());
    }

    private double at(int variable, double score) {
        double[] values = draws.means();
        values[variable] = draws.scatters.get(variable).at(score);
        return response.applyAsDouble(values);
    }

    private static double swing(Tornado.Bar bar) {
        return Math.abs(bar.atHigh() - bar.atLow());
    }

    private static Datum limits(Scatter scatter) {
        List<Text> ends = Stream.of(
                        Optional.ofNullable(scatter.source.getMin())
                                .map(min -> Text.format("≥ {0}", amount(scatter, min))),
                        Optional.ofNullable(scatter.source.getMax())
                                .map(max -> Text.format("≤ {0}", amount(scatter, max))))
                .flatMap(Optional::stream)
                .toList();
        return ends.isEmpty() ? new Blank() : new Words(Text.join("; ", ends));
    }

    private static Amount amount(Scatter scatter, double value) {
        return new Amount(value, scatter.variable.unit());
    }

    private static Table.Column words(String key, Text label) {
        return new Table.Column(key, "", label, Unit.ONE);
    }
}
