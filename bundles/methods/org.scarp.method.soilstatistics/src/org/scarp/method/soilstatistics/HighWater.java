package org.scarp.method.soilstatistics;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The rough factor of a clay slope at high water (ODM 218.2.006-2010, 7.7.6). */
public final class HighWater implements Calculator {
    private static final double REDUCTION = 0.84;

    private static final Parameter<Double> FACTOR = Parameter.number(
            "K", Messages.USUAL_FACTOR, Unit.ONE, Range.above(0).atMost(100));
    private static final Parameter<Double> REQUIRED = Parameter.number(
                    "Krequired", Messages.REQUIRED, Unit.ONE, Range.atLeast(0.5).atMost(10))
            .optional();

    @Override
    public Text summary() {
        return Messages.HIGH_WATER_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("7.7.6"), Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTOR, REQUIRED);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Amount high = Amount.factor(REDUCTION * arguments.get(FACTOR));
        result.value("Khigh", "K", Messages.HIGH_FACTOR, high)
                .step(
                        Messages.HIGH_FACTOR,
                        "Khigh = 0.84 K",
                        Substitution.of("{0} · {1}", REDUCTION, arguments.get(FACTOR)),
                        high,
                        Odm.clause("7.7.6"))
                .finding(Finding.note(Messages.NOT_TWICE));
        arguments.find(REQUIRED).ifPresent(required -> result.verdict(Odm.stability(high.value(), required)));
    }
}
