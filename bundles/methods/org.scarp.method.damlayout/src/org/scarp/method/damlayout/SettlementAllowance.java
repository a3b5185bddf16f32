package org.scarp.method.damlayout;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Allowance;
import org.scarp.mechanics.cofferdam.Sources;

/** The crest level at the end of construction. */
public final class SettlementAllowance implements Calculator {
    private static final Parameter<Double> HEIGHT =
            Parameter.number("H", Messages.HEIGHT, Unit.METRE, Range.above(0).atMost(500));
    private static final Parameter<Double> THICKNESS = Parameter.number(
            "foundationThickness",
            Messages.THICKNESS,
            Unit.METRE,
            Range.atLeast(0).atMost(1000));
    private static final Parameter<Double> CREST =
            Parameter.number("designCrest", Messages.DESIGN_CREST, Unit.METRE, LayoutRules.LEVEL);

    @Override
    public Text summary() {
        return Messages.ALLOWANCE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.ALLOWANCE, Messages.ALLOWANCE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(HEIGHT, THICKNESS, CREST), Allowance.parameters().stream())
                .toList();
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double height = arguments.get(HEIGHT);
        Allowance allowance = Allowance.of(height, arguments.get(THICKNESS), arguments.get(CREST), arguments);
        allowance.addValues(result);
        allowance.addSteps(result);
        if (allowance.foundation().share().isPresent()) {
            result.value(
                            "foundationMin",
                            "",
                            Messages.LEAST_ALLOWANCE,
                            new Amount(Allowance.LEAST_SHARE * height, Unit.METRE, 3))
                    .value(
                            "foundationMax",
                            "",
                            Messages.GREATEST_ALLOWANCE,
                            new Amount(Allowance.GREATEST_SHARE * height, Unit.METRE, 3));
        }
    }
}
