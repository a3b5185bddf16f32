package org.scarp.method.loosening;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.output.GroundReport;

/** A small-strain displacement, read on the deformed opening. */
public final class LargeStrain implements Calculator {
    private static final Parameter<Double> SMALL =
            TunnelInputs.number("U", Messages.SMALL_STRAIN, Range.atLeast(0).atMost(1e9));

    @Override
    public Text summary() {
        return Messages.LARGE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, Sources.REVIEW, Messages.LARGE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SMALL);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        result.value(
                        "ULarge",
                        "UL",
                        Messages.LARGE,
                        GroundReport.explainLargeStrain(arguments.get(SMALL), new Calculation(result)))
                .value("U", "U", Terms.CONVERGENCE, ratio(arguments.get(SMALL)));
    }
}
