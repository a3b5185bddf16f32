package org.scarp.method.softening;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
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
import org.scarp.mechanics.tunnel.ground.AgeingGround;

/** Formula (18). */
public final class LongTermStrength implements Calculator {
    @Override
    public Text summary() {
        return Messages.STRENGTH_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.formula(18), Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TunnelInputs.SIGMA_C, TunnelInputs.SIGMA_INF, TunnelInputs.TIME, TunnelInputs.RELAXATION);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        TunnelInputs.requireAtMost(arguments, TunnelInputs.SIGMA_INF, TunnelInputs.SIGMA_C);
        result.value(
                "sigmaT",
                "σt",
                Terms.SIGMA_T,
                AgeingGround.explainStrength(arguments, arguments.get(TunnelInputs.TIME), new Calculation(result)));
    }
}
