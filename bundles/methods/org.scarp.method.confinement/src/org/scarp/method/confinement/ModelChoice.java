package org.scarp.method.confinement;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.output.GroundReport;

/** The design basis for a stability category. */
public final class ModelChoice implements Calculator {
    @Override
    public Text summary() {
        return Messages.CHOICE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.REVIEW, Messages.CHOICE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TunnelInputs.CATEGORY, TunnelInputs.Q.optional(), TunnelInputs.SIGMA_C.optional());
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Option category = arguments.get(TunnelInputs.CATEGORY);
        boolean failed = GroundReport.isPostPeak(category);
        result.value("state", "", Messages.ROCK_STATE, Option.of(failed ? Messages.POST_PEAK : Messages.PRE_PEAK))
                .value("basis", "", Messages.BASIS, Option.of(failed ? Messages.INTERACTION : Messages.ROCK_FALLS));
        if (arguments.find(TunnelInputs.Q).isPresent()
                || arguments.find(TunnelInputs.SIGMA_C).isPresent()) {
            GroundReport.disagreement(category, 2 * arguments.get(TunnelInputs.Q) > arguments.get(TunnelInputs.SIGMA_C))
                    .ifPresent(result::finding);
        }
    }
}
