package org.scarp.mechanics.cofferdam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** Condition (1): the factor of safety is at least γn γlc / γc. */
public record Criterion(double gammaN, double gammaLc, double gammaC) {
    private static final List<Option> CLASSES = Stream.of("I", "II", "III", "IV")
            .map(name -> new Option(name, Text.of(name)))
            .toList();
    /** By class, as recalled from SP 58.13330. */
    private static final double[] RELIABILITY = {1.25, 1.20, 1.15, 1.10};

    private static final double PAPERS_GAMMA_N = 1.2;

    public static final Range COMBINATION_RANGE = Range.atLeast(0.5).atMost(1.5);
    public static final Parameter<Option> CLASS = Parameter.of(
                    "structureClass", Messages.STRUCTURE_CLASS, new Domain.Choice(CLASSES))
            .optional();
    public static final Parameter<Double> GAMMA_N = Parameter.number(
                    "gammaN", Messages.GAMMA_N, Unit.ONE, Range.atLeast(1).atMost(2))
            .optional();
    public static final Parameter<Double> GAMMA_C = Parameter.number(
                    "gammaC", Messages.GAMMA_C, Unit.ONE, Range.atLeast(0.5).atMost(1.5))
            .withDefault(1.0);

    /** A typed γn comes before that of the class, which the result then marks as recalled. */
    public static double reliability(Arguments arguments, Result.Builder result) {
        Optional<Option> chosen = arguments.find(CLASS);
        if (arguments.find(GAMMA_N).isPresent() || chosen.isEmpty()) {
            return arguments.find(GAMMA_N).orElse(PAPERS_GAMMA_N);
        }
        double gammaN = RELIABILITY[CLASSES.indexOf(chosen.get())];
        addRecalled(Messages.RELIABILITY.with(chosen.get()), "γn", gammaN, result);
        return gammaN;
    }

    /** Shows a factor that was taken from a recalled table. */
    public static void addRecalled(Text title, String symbol, double value, Result.Builder result) {
        Amount amount = new Amount(value, Unit.ONE, 2);
        result.step(title, symbol, Text.EMPTY, amount, Sources.SP58)
                .finding(Finding.note(Messages.RECALLED, symbol, amount));
    }

    /** Rounded, so that a factor of 1.045 meets 1.1 · 0.95. */
    public double required() {
        return Math.round(gammaN * gammaLc / gammaC * 1e12) / 1e12;
    }

    public Verdict verdict(double factor) {
        return Verdict.atLeast(
                "stability", Messages.STABLE, Amount.factor(factor), Amount.factor(required()), Sources.CRITERION);
    }

    public void addStep(Text title, Result.Builder result) {
        result.step(
                title,
                "[K] = γn γlc / γc",
                Substitution.of("{0} · {1} / {2}", gammaN, gammaLc, gammaC),
                Amount.factor(required()),
                Sources.CRITERION);
    }
}
