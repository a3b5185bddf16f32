package org.scarp.method.designbasis;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** The pseudo-static coefficient by table 2 of ODM 218.2.006-2010. */
public final class SeismicCoefficient implements Calculator {
    private static final int LEAST_FELT = 6;
    /** Table 2, from 6 points to 10. */
    private static final double[] TABLE = {0.01, 0.025, 0.05, 0.10, 0.25};

    private static final double MAN_MADE_FACTOR = 1.5;
    /** In the order of their corrections: −1, 0, +1. */
    private static final List<Option> GROUNDS = Stream.of(Messages.FAVOURABLE, Messages.AVERAGE, Messages.UNFAVOURABLE)
            .map(Option::of)
            .toList();

    private static final Option MAN_MADE = Option.of(Messages.MAN_MADE);

    private static final Parameter<Integer> INTENSITY = Parameter.of(
            "intensity", Messages.INTENSITY, new Domain.Whole(Range.atLeast(1).atMost(10)));
    private static final Parameter<Option> GROUND =
            Parameter.of("ground", Messages.GROUND, new Domain.Choice(GROUNDS)).withDefault(GROUNDS.get(1));
    private static final Parameter<Option> SLOPE =
            Parameter.choice("slope", Messages.SLOPE, Option.of(Messages.NATURAL), MAN_MADE);

    static final List<Parameter<?>> PARAMETERS = List.of(INTENSITY, GROUND, SLOPE);

    @Override
    public Text summary() {
        return Messages.SEISMIC_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("5.2.25–5.2.30"), Messages.SEISMIC_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        result.value("kh", "μh", Messages.COEFFICIENT, new Amount(coefficient(arguments, result), Unit.ONE))
                .value("designIntensity", "", Messages.DESIGN_INTENSITY, new Amount(intensity(arguments), Unit.ONE, 0));
    }

    static int intensity(Arguments arguments) {
        return Math.max(1, arguments.get(INTENSITY) + GROUNDS.indexOf(arguments.get(GROUND)) - 1);
    }

    /** Adds its steps to a result. */
    static double coefficient(Arguments arguments, Result.Builder result) {
        int intensity = intensity(arguments);
        if (intensity >= LEAST_FELT + TABLE.length) {
            throw Refusal.invalidInput(Messages.TOO_INTENSE, intensity);
        }
        double tabled = intensity < LEAST_FELT ? 0 : TABLE[intensity - LEAST_FELT];
        double factor = arguments.get(SLOPE).equals(MAN_MADE) ? MAN_MADE_FACTOR : 1;
        double coefficient = Math.rint(factor * tabled * 1e6) / 1e6;
        result.step(
                        Messages.DESIGN_INTENSITY,
                        "I",
                        Text.EMPTY,
                        new Amount(intensity, Unit.ONE, 0),
                        Odm.clause("5.2.25–5.2.30"))
                .step(Messages.TABLED, "μ", Text.EMPTY, new Amount(tabled, Unit.ONE), Odm.table("5.2.25–5.2.30", "2"))
                .step(
                        Messages.COEFFICIENT,
                        "μh = k μ",
                        Substitution.of("{0} · {1}", factor, tabled),
                        new Amount(coefficient, Unit.ONE),
                        Odm.clause("5.2.25–5.2.30"));
        return coefficient;
    }
}
