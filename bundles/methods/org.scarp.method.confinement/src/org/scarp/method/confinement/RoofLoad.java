package org.scarp.method.confinement;

import java.util.List;
import java.util.Optional;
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
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.output.GroundReport;

/** Formula (13). */
public final class RoofLoad implements Calculator {
    private static final Parameter<Double> ZONE =
            TunnelInputs.number("r23", Terms.RESIDUAL_RADIUS, Range.atLeast(1).atMost(1e6));

    @Override
    public Text summary() {
        return Messages.ROOF_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Sources.formula(13), Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TunnelInputs.GAMMA, TunnelInputs.AREA, ZONE);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(Optional.empty(), arguments);
        Calculation steps = new Calculation(result);
        place.explain(steps);
        result.value(
                "Pv",
                "Pv",
                Terms.ROOF_LOAD,
                GroundReport.explainRoofLoad(
                        arguments.get(TunnelInputs.GAMMA), place.radius().orElseThrow(), arguments.get(ZONE), steps));
        place.addRadius(result);
    }
}
