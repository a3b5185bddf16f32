package org.scarp.method.damlayout;

import java.util.List;
import java.util.stream.Stream;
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
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Layout;
import org.scarp.mechanics.cofferdam.Sources;

/** The freeboard and the slopes of a cofferdam. */
public final class LayoutRules implements Calculator {
    static final Range LEVEL = Range.atLeast(-10_000).atMost(10_000);

    private static final Range SLOPE = Range.above(0).atMost(100);
    private static final Parameter<Double> WATER =
            Parameter.number("maxWaterLevel", Messages.WATER_LEVEL, Unit.METRE, LEVEL);
    private static final Parameter<Double> CREST =
            Parameter.number("crestLevel", Messages.CREST_LEVEL, Unit.METRE, LEVEL);
    private static final Parameter<Double> WET =
            Parameter.number("mWet", Messages.WET_SLOPE, Unit.ONE, SLOPE).withDefault(Layout.WET_SLOPE);
    private static final Parameter<Double> DRY =
            Parameter.number("mDry", Messages.DRY_SLOPE, Unit.ONE, SLOPE).withDefault(Layout.DRY_SLOPE);

    @Override
    public Text summary() {
        return Messages.RULES_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.LAYOUT, Messages.RULES_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WATER, CREST, WET, DRY, Layout.WAVE_ALLOWANCE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Layout layout = new Layout(arguments.get(WATER), arguments.get(Layout.WAVE_ALLOWANCE), arguments.get(CREST));
        boolean wetSteep = arguments.get(WET) < Layout.WET_SLOPE;
        boolean drySteep = arguments.get(DRY) < Layout.DRY_SLOPE;
        layout.addLeastCrest(result);
        layout.addStep(result);
        result.value(
                        "freeboardPasses",
                        "",
                        Messages.FREEBOARD_PASSES,
                        new Flag(layout.verdict().met()))
                .value("slopesAsRecommended", "", Messages.AS_RECOMMENDED, new Flag(!wetSteep && !drySteep))
                .verdict(layout.verdict());
        if (wetSteep) {
            result.finding(Finding.warning(Messages.WET_STEEP));
        }
        if (drySteep) {
            result.finding(Finding.warning(Messages.DRY_STEEP));
        }
        Stream.of(Messages.IN_SERVICE, Messages.SCREEN, Messages.CLOSURE)
                .forEach(rule -> result.finding(Finding.note(rule)));
    }
}
