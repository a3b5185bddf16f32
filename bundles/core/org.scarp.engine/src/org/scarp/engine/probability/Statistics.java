package org.scarp.engine.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Value;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Scenario;

/** The moments, the probability of failure and the histogram of a simulation's answers. */
final class Statistics {
    private static final double CONFIDENCE = 0.95;
    private static final int FEW_FAILURES = 10;
    private static final int MOST_CLASSES = 40;

    private final Analysis analysis;
    private final Value output;
    private final Amount shown;
    private final double[] answers;
    private final SummaryStatistics summary = new SummaryStatistics();
    private final Optional<Double> below;
    private final Optional<Double> above;

    Statistics(Analysis analysis, Value output, double[] answers) {
        this.analysis = analysis;
        this.output = output;
        this.answers = answers;
        shown = (Amount) output.datum();
        solved().forEach(summary::addValue);
        above = Optional.ofNullable(analysis.getFailsAbove());
        below = Optional.ofNullable(analysis.getFailsBelow())
                .or(() -> Optional.of(1.0).filter(one -> isFactor() && above.isEmpty()));
    }

    /** @param reason why the first sample without an answer has none */
    void addTo(Result.Builder result, Text reason) {
        long unsolved = answers.length - summary.getN();
        if (summary.getN() < 2) {
            throw Refusal.noSolution(Messages.NONE_SOLVED, reason);
        }
        if (below.isPresent() || above.isPresent()) {
            addProbability(result, (int) unsolved);
            addIndices(result);
        } else {
            result.finding(Finding.note(Messages.NO_LIMIT));
        }
        Optional.ofNullable(analysis.getScenario())
                .map(Scenario::getRequiredFactor)
                .filter(required -> isFactor())
                .ifPresent(required -> result.value(
                        "pfRequired",
                        "",
                        Messages.BELOW_REQUIRED,
                        new Amount(
                                (double) solved().filter(answer -> answer < required)
                                                .count()
                                        / summary.getN(),
                                Unit.ONE)));
        result.value("sampleMean", "m", Messages.MEAN, like(summary.getMean()))
                .value("sampleSd", "s", Messages.DEVIATION, like(summary.getStandardDeviation()))
                .value("sampleMin", "", Messages.LEAST, like(summary.getMin()))
                .value("sampleMax", "", Messages.GREATEST, like(summary.getMax()))
                .value("sampleCount", "", Messages.COUNT, new Amount(summary.getN(), Unit.ONE, 0));
        if (unsolved > 0) {
            result.finding(Finding.warning(
                    Messages.UNSOLVED,
                    unsolved,
                    below.isPresent() || above.isPresent()
                            ? Text.format("{0} {1}", reason, Messages.UNSOLVED_MAY_FAIL)
                            : reason));
        }
        if (summary.getMax() > summary.getMin()) {
            result.chart(histogram());
        }
    }

    /** The limits are Clopper and Pearson's, for independent samples; those of a Latin hypercube are no wider. */
    private void addProbability(Result.Builder result, int unsolved) {
        int failures = (int) solved().filter(answer -> answer < below.orElse(Double.NEGATIVE_INFINITY)
                        || answer > above.orElse(Double.POSITIVE_INFINITY))
                .count();
        Amount probability = new Amount((double) failures / summary.getN(), Unit.ONE);
        Amount lower = new Amount(lowerLimit(failures), Unit.ONE);
        Amount upper = new Amount(1 - lowerLimit(answers.length - failures - unsolved), Unit.ONE);
        Reference exact = new Reference(Messages.CLOPPER_PEARSON, Text.EMPTY);
        result.value(Run.PROBABILITY, "Pf", Messages.PROBABILITY, probability)
                .value("pfLower", "Pf min", Messages.LOWER, lower)
                .value(Run.PROBABILITY_LIMIT, "Pf max", Messages.UPPER, upper)
                .step(
                        Messages.PROBABILITY,
                        "Pf = nf / n",
                        Text.format("{0} / {1}", failures, summary.getN()),
                        probability,
                        Odm.OWN_RULE)
                .step(Messages.LOWER, "Pf min", Text.EMPTY, lower, exact)
                .step(Messages.UPPER, "Pf max", Text.EMPTY, upper, exact);
        if (failures < FEW_FAILURES) {
            result.finding(Finding.warning(Messages.FEW_FAILURES, failures));
        }
    }

    private double lowerLimit(int events) {
        return events == 0
                ? 0
                : new BetaDistribution(null, events, answers.length - events + 1, 1e-14)
                        .inverseCumulativeProbability((1 - CONFIDENCE) / 2);
    }

    /** An index measures the distance to one limit. */
    private void addIndices(Result.Builder result) {
        double mean = summary.getMean();
        double deviation = summary.getStandardDeviation();
        if (below.isPresent() == above.isPresent() || !(deviation > 0)) {
            return;
        }
        double limit = below.or(() -> above).orElseThrow();
        double sign = below.isPresent() ? 1 : -1;
        Amount index = Amount.factor(sign * (mean - limit) / deviation);
        result.value("reliabilityIndex", "β", Messages.INDEX, index)
                .step(
                        Messages.INDEX,
                        sign > 0 ? "β = (m − L) / s" : "β = (L − m) / s",
                        Substitution.of(sign > 0 ? "({0} − {1}) / {2}" : "({1} − {0}) / {2}", mean, limit, deviation),
                        index,
                        Odm.OWN_RULE);
        if (summary.getMin() >= 0 && limit > 0) {
            double variance = Math.log1p(Math.pow(deviation / mean, 2));
            double median = Math.log(mean / limit) - variance / 2;
            Amount lognormal = Amount.factor(sign * median / Math.sqrt(variance));
            result.value("reliabilityIndexLognormal", "βLN", Messages.LOGNORMAL_INDEX, lognormal)
                    .step(
                            Messages.LOGNORMAL_INDEX,
                            (sign > 0 ? "βLN = " : "βLN = −") + "(ln(m / L) − ln(1 + s²/m²) / 2) / √ln(1 + s²/m²)",
                            Substitution.of("{0} / {1}", sign * median, Math.sqrt(variance)),
                            lognormal,
                            Odm.OWN_RULE);
        }
    }

    private Chart histogram() {
        int classes = (int) Math.min(MOST_CLASSES, Math.ceil(Math.sqrt(summary.getN())));
        double width = (summary.getMax() - summary.getMin()) / classes;
        int[] counts = new int[classes];
        solved().forEach(answer -> counts[Math.min(classes - 1, (int) ((answer - summary.getMin()) / width))]++);
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < classes; i++) {
            double left = summary.getMin() + i * width;
            double share = 100.0 * counts[i] / summary.getN();
            outline.addAll(List.of(
                    new Point(left, 0),
                    new Point(left, share),
                    new Point(left + width, share),
                    new Point(left + width, 0)));
        }
        return new Chart(
                "histogram",
                Messages.HISTOGRAM,
                axis(output),
                new Chart.Axis(Messages.SHARE, Unit.PERCENT),
                List.of(new Chart.Series("share", output.label(), outline)),
                Stream.concat(below.stream(), above.stream())
                        .map(limit -> new Chart.Marker(Messages.FAILURE, new Point(limit, 0)))
                        .toList());
    }

    static Chart.Axis axis(Value output) {
        return new Chart.Axis(
                output.symbol().isEmpty() ? output.label() : Text.of(output.symbol()),
                ((Amount) output.datum()).unit());
    }

    private boolean isFactor() {
        return output.key().equals(Run.FACTOR);
    }

    private DoubleStream solved() {
        return Arrays.stream(answers).filter(answer -> !Double.isNaN(answer));
    }

    private Amount like(double value) {
        return new Amount(value, shown.unit(), shown.decimals());
    }
}
