package org.scarp.method.confinement;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.output.ReactionCharts;

/** The pressure at which the roof load of formula (13) crosses the reaction curve. */
public final class LeastPressure extends ModelMethod {
    public LeastPressure() {
        super(
                theory -> theory != Theory.LITVINSKY && theory != Theory.SPHERE,
                List.of(TunnelInputs.GAMMA, TunnelInputs.AREA));
    }

    @Override
    public Text summary() {
        return Messages.LEAST_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula(11, 13), Messages.LEAST_REMARK);
    }

    @Override
    void analyse(Chosen chosen, Arguments arguments, Result.Builder result, Progress progress) {
        double least = chosen.ground()
                .leastPressure(chosen.place().weight().orElseThrow())
                .orElseThrow(() -> Refusal.noSolution(Messages.NO_LEAST));
        GroundState state = chosen.ground().at(least);
        result.value("Pmin", "Pmin", Terms.LEAST_PRESSURE, stress(least));
        new Calculation(result)
                .step(Terms.LEAST_PRESSURE, "Pmin = γ0 R (r23(Pmin) − 1)", stress(least), Sources.formula(13), "");
        GroundReport report = new GroundReport(chosen.theory(), chosen.ground(), chosen.place(), result);
        report.add(state);
        report.addModel();
        if (chosen.theory().hasCurve()) {
            new ReactionCharts(chosen.ground(), chosen.place()).add(state, Optional.empty(), result);
        }
    }
}
