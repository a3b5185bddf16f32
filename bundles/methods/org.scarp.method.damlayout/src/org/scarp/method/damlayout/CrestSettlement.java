package org.scarp.method.damlayout;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Sources;

/** Formulas (13) and (14), as printed, with a warning. */
public final class CrestSettlement implements Calculator {
    /** The largest allowance of the paper, for body and foundation together. */
    private static final double PLAUSIBLE_SHARE = 0.03;

    static final Parameter<Double> TIME =
            Parameter.number("t", Messages.TIME, Unit.YEAR, Range.atLeast(0).atMost(1000));
    private static final Parameter<Double> HEIGHT =
            Parameter.number("H", Messages.HEIGHT, Unit.METRE, Range.above(0).atMost(15));

    @Override
    public Text summary() {
        return Messages.CREST_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula("(13), (14)"), Messages.CREST_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HEIGHT, TIME);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double height = arguments.get(HEIGHT);
        double time = arguments.get(TIME);
        Amount last = new Amount(0.453 * Math.expm1(0.08 * height), Unit.METRE);
        double share = time == 0 ? 0 : Math.exp(-0.693 * Math.pow(time, -1.157));
        Amount byThen = new Amount(last.value() * share, Unit.METRE);
        Amount lawton = new Amount(0.001 * Math.pow(height, 1.5), Unit.METRE);
        boolean implausible = last.value() > PLAUSIBLE_SHARE * height;
        result.value("Sc", "Sc", Messages.FINAL, last)
                .value("timeFactor", "", Messages.TIME_FACTOR, Amount.factor(share))
                .value("St", "St", Messages.BY_THEN, byThen)
                .value("ScLawtonLester", "", Messages.LAWTON, lawton)
                .value("implausible", "", Messages.IMPLAUSIBLE, new Flag(implausible))
                .step(
                        Messages.FINAL,
                        "Sc = 0.453 (exp(0.08 H) − 1)",
                        Substitution.of("{0} · (exp({1} · {2}) − 1)", 0.453, 0.08, height),
                        last,
                        Sources.formula("(13)"))
                .step(
                        Messages.BY_THEN,
                        "St = Sc exp(−0.693 t^(−1.157))",
                        Substitution.of("{0} · {1}", last.value(), share),
                        byThen,
                        Sources.formula("(14)"))
                .step(
                        Messages.LAWTON,
                        "S = 0.001 H √H",
                        Substitution.of("{0} · {1} · √{1}", 0.001, height),
                        lawton,
                        new Reference(Messages.LAWTON_SOURCE, Text.EMPTY));
        if (implausible) {
            result.finding(
                    Finding.warning(Messages.TOO_LARGE, new Amount(100 * last.value() / height, Unit.PERCENT, 1)));
        }
        if (height < 1) {
            result.finding(Finding.warning(Messages.TOO_LOW, new Amount(height, Unit.METRE)));
        }
    }
}
