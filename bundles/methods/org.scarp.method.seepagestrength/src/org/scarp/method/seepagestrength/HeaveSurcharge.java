package org.scarp.method.seepagestrength;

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
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.GradientLimit;
import org.scarp.mechanics.cofferdam.Sources;
import org.scarp.mechanics.cofferdam.Surcharge;

/** The thickness of a surcharge against heave. */
public final class HeaveSurcharge implements Calculator {
    private static final Parameter<Double> DEPTH =
            Parameter.number("z", Messages.DEPTH, Unit.METRE, Range.above(0).atMost(1000));
    private static final Parameter<Double> ACTING =
            Parameter.number("I", Messages.MEAN_GRADIENT, Unit.ONE, Inputs.GRADIENT);
    private static final Parameter<Double> CRITICAL =
            Parameter.number("Icr", Messages.CRITICAL, Unit.ONE, Range.above(0).atMost(10));
    private static final Parameter<Double> GAMMA_LOAD = Parameter.number(
            "gammaLoad", Messages.GAMMA_LOAD, Unit.KN_PER_M3, Range.atLeast(1).atMost(100));

    @Override
    public Text summary() {
        return Messages.SURCHARGE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.PAPER, Messages.SURCHARGE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DEPTH, ACTING, CRITICAL, Inputs.GAMMA_N, GAMMA_LOAD);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Surcharge surcharge = new Surcharge(
                arguments.get(DEPTH),
                GradientLimit.ofHeave(arguments.get(ACTING), arguments.get(CRITICAL), arguments.get(Inputs.GAMMA_N)),
                arguments.get(GAMMA_LOAD));
        surcharge.addValue(result);
        surcharge.addStep(result);
        result.finding(Finding.note(Messages.MUST_DRAIN));
    }
}
