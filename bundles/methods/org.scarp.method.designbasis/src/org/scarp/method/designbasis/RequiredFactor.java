package org.scarp.method.designbasis;

import java.util.List;
import java.util.stream.Stream;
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
import org.scarp.api.result.Verdict;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The required factor of safety by formula (48) and table 3 of ODM 218.2.006-2010, and the verdict by formula (1). */
public final class RequiredFactor implements Calculator {
    static final List<Option> CLASSES = Stream.of("I", "II", "III", "IV")
            .map(name -> new Option(name, Text.of(name)))
            .toList();
    // Table 3, by class.
    private static final double[] BASIC_GAMMA_N = {1.35, 1.25, 1.20, 1.15};
    private static final double[] SPECIAL_GAMMA_N = {1.15, 1.15, 1.10, 1.10};
    private static final double CONSTRUCTION_PSI = 0.95;
    private static final double HIGHEST_GAMMA_N = 1.5;
    /** The ODM says K ≈ 1; this band, a factor that rounds to 1.00, is Scarp's. */
    private static final double LIMIT_BAND = 0.005;

    private static final Option BASIC = Option.of(Messages.BASIC);
    private static final Option SERVICE = Option.of(Messages.SERVICE);
    static final Parameter<Option> CLASS = Parameter.of(
                    "protectedClass", Messages.PROTECTED_CLASS, new Domain.Choice(CLASSES))
            .withDefault(CLASSES.get(2));
    private static final Parameter<Option> COMBINATION = Parameter.choice(
                    "combination", Messages.COMBINATION, BASIC, Option.of(Messages.SPECIAL))
            .withDefault(BASIC);
    private static final Parameter<Option> PERIOD = Parameter.choice(
                    "period", Messages.PERIOD, SERVICE, Option.of(Messages.CONSTRUCTION))
            .withDefault(SERVICE);
    static final Parameter<Double> GAMMA_C = Parameter.number(
                    "gammaC", Messages.GAMMA_C, Unit.ONE, Range.atLeast(0.5).atMost(1.5))
            .withDefault(1.0);
    static final Parameter<Boolean> RAISED = Parameter.flag("raised", Messages.RAISED, false);
    static final Parameter<Double> GAMMA_N = Parameter.number(
                    "gammaN", Messages.RAISED_GAMMA_N, Unit.ONE, Range.above(1).atMost(HIGHEST_GAMMA_N))
            .optional();
    private static final Parameter<Double> FACTOR =
            Parameter.number("K", Messages.FACTOR, Unit.ONE, Range.above(0)).optional();

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.5"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLASS, COMBINATION, PERIOD, GAMMA_C, RAISED, GAMMA_N, FACTOR);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Terms terms = terms(
                arguments,
                arguments.get(COMBINATION).equals(BASIC),
                arguments.get(PERIOD).equals(SERVICE));
        double psi = terms.psi();
        double gammaN = terms.gammaN();
        double gammaC = terms.gammaC();
        double required = terms.required();
        result.value("Krequired", "[K]", Messages.REQUIRED, Amount.factor(required))
                .value("psi", "ψ", Messages.PSI, new Amount(psi, Unit.ONE))
                .value("gammaN", "γn", Messages.GAMMA_N, new Amount(gammaN, Unit.ONE))
                .value("gammaC", "γc", Messages.GAMMA_C, new Amount(gammaC, Unit.ONE))
                .step(Messages.PSI, "ψ", Text.EMPTY, new Amount(psi, Unit.ONE), Odm.clause("7.5.2"))
                .step(
                        Messages.GAMMA_N,
                        "γn",
                        Text.EMPTY,
                        new Amount(gammaN, Unit.ONE),
                        Odm.table(arguments.get(RAISED) ? "7.5.4" : "7.5.2", "3"));
        terms.addStep(Messages.REQUIRED, result);
        if (required < 1) {
            result.finding(Finding.warning(Messages.BELOW_ONE));
        }
        arguments.find(FACTOR).ifPresent(factor -> {
            Verdict verdict = Odm.stability(factor, required);
            Phrase state = Math.abs(factor - 1) < LIMIT_BAND
                    ? Messages.AT_LIMIT
                    : factor > 1 ? Messages.STABLE : Messages.FAILING;
            result.value("state", "", Messages.STATE, Option.of(state))
                    .value("passes", "", Messages.PASSES, new Flag(verdict.met()))
                    .verdict(verdict);
        });
    }

    static Terms terms(Arguments arguments, boolean basic, boolean service) {
        return new Terms(service ? 1 : CONSTRUCTION_PSI, reliability(arguments, basic), arguments.get(GAMMA_C));
    }

    /** The factors of formula (48). */
    record Terms(double psi, double gammaN, double gammaC) {
        /** Rounded, so that a factor typed as 1.0925 meets 0.95 · 1.15. */
        double required() {
            return Math.round(psi * gammaN / gammaC * 1e12) / 1e12;
        }

        void addStep(Text title, Result.Builder result) {
            result.step(
                    title,
                    "[K] = ψ γn / γc",
                    Substitution.of("{0} · {1} / {2}", psi, gammaN, gammaC),
                    Amount.factor(required()),
                    Odm.formula("7.5.2", "(48)"));
        }
    }

    /** γn. Under 7.5.4 it is that of the next higher class; above class I the user chooses it. */
    private static double reliability(Arguments arguments, boolean basic) {
        double[] table = basic ? BASIC_GAMMA_N : SPECIAL_GAMMA_N;
        int column = CLASSES.indexOf(arguments.get(CLASS)) - (arguments.get(RAISED) ? 1 : 0);
        if (column >= 0) {
            if (arguments.find(GAMMA_N).isPresent()) {
                throw Refusal.invalidInput(Messages.GAMMA_N_UNUSED);
            }
            return table[column];
        }
        double chosen = arguments.get(GAMMA_N);
        if (chosen < table[0]) {
            throw Refusal.invalidInput(Messages.GAMMA_N_LOW, chosen, table[0]);
        }
        return chosen;
    }
}
