package com.example.roadslope;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The layer of fill that weighs as much as the traffic. */
public final class TrafficLayer implements Calculator {
    private static final Reference SOURCE = new Reference(Messages.STATICS, Text.EMPTY);
    private static final Parameter<Double> LOAD = Parameter.number("q", Messages.LOAD, Unit.KPA, Range.atLeast(0));
    private static final Parameter<Double> GAMMA =
            Parameter.number("gamma", Messages.GAMMA, Unit.KN_PER_M3, Range.above(0));

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LOAD, GAMMA);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        double load = arguments.get(LOAD);
        double gamma = arguments.get(GAMMA);
        Amount thickness = new Amount(load / gamma, Unit.METRE, 2);
        result.value("h", "h", Messages.THICKNESS, thickness)
                .step(Messages.THICKNESS, "h = q / γ", Substitution.of("{0} / {1}", load, gamma), thickness, SOURCE);
    }
}
