package org.scarp.method.damlayout;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Sources;

/** Formula (15), with a half-time in place of its lost exponent. */
public final class FoundationSettlement implements Calculator {
    /** The time factor at half the consolidation. */
    private static final double HALF = 0.197;

    private static final Parameter<Double> FINAL = Parameter.number(
            "Sc", Messages.FOUNDATION_FINAL, Unit.METRE, Range.atLeast(0).atMost(100));
    private static final Parameter<Double> HALF_TIME = Parameter.number(
                    "tHalf",
                    Messages.HALF_TIME_INPUT,
                    Unit.YEAR,
                    Range.atLeast(1e-6).atMost(1000))
            .optional();
    private static final Parameter<Double> CV = Parameter.number(
                    "cv", Messages.CV, Unit.M2_PER_S, Range.atLeast(1e-12).atMost(1))
            .optional();
    private static final Parameter<Double> PATH = Parameter.number(
                    "d", Messages.PATH, Unit.METRE, Range.atLeast(0.01).atMost(1000))
            .optional();

    @Override
    public Text summary() {
        return Messages.COURSE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, Sources.formula("(15)"), Messages.COURSE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FINAL, CrestSettlement.TIME, HALF_TIME, CV, PATH);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double half = halfTime(arguments, result);
        double time = arguments.get(CrestSettlement.TIME);
        Amount byThen = new Amount(arguments.get(FINAL) * (1 - Math.pow(2, -time / half)), Unit.METRE);
        result.value("St", "St", Messages.BY_THEN, byThen)
                .value("tHalf", "t½", Messages.HALF_TIME, new Amount(half, Unit.YEAR))
                .step(
                        Messages.BY_THEN,
                        "St = Sc (1 − 2^(−t / t½))",
                        Substitution.of("{0} · (1 − 2^(−{1} / {2}))", arguments.get(FINAL), time, half),
                        byThen,
                        Sources.formula("(15)"));
    }

    private static double halfTime(Arguments arguments, Result.Builder result) {
        boolean consolidates =
                arguments.find(CV).isPresent() || arguments.find(PATH).isPresent();
        if (consolidates == arguments.find(HALF_TIME).isPresent()) {
            throw Refusal.invalidInput(Messages.ONE_HALF_TIME);
        }
        if (!consolidates) {
            return arguments.get(HALF_TIME);
        }
        double path = arguments.get(PATH);
        double perYear = arguments.get(CV) * Unit.YEAR.convert(1, Unit.SECOND);
        double half = HALF * path * path / perYear;
        result.step(
                Messages.HALF_TIME,
                "t½ = 0.197 d² / cv",
                Substitution.of("{0} · {1} · {1} / {2}", HALF, path, perYear),
                new Amount(half, Unit.YEAR),
                new Reference(Messages.TERZAGHI, Text.EMPTY));
        return half;
    }
}
