package org.scarp.mechanics.tunnel.output;

import java.util.List;
import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.Theory;

/** One closed-form model as a method: its zones, its curve and its profiles under a pressure or a support. */
public abstract class GroundMethod implements OpeningMethod {
    private final Theory theory;
    private final Text summary;
    private final Text remark;

    protected GroundMethod(Theory theory, Text summary, Text remark) {
        this.theory = theory;
        this.summary = summary;
        this.remark = remark;
    }

    @Override
    public final Text summary() {
        return summary;
    }

    @Override
    public final Provenance provenance() {
        return theory.provenance(remark);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                List.of(TunnelInputs.Q, TunnelInputs.P), theory.parameters(), TunnelInputs.SURROUNDINGS);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        return TunnelInputs.of(opening);
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(context.opening(), arguments);
        place.explain(new Calculation(result));
        describe(place, arguments, result);
    }

    protected final void describe(Surroundings place, Arguments arguments, Result.Builder result) {
        GroundModel ground = theory.ground(arguments);
        Loaded loaded = Loaded.of(ground, place, arguments, result);
        GroundReport report = new GroundReport(theory, ground, place, result);
        report.add(loaded.state());
        loaded.addSupport(result);
        new ReactionCharts(ground, place).add(loaded.state(), loaded.support(), result);
        report.addProfiles(loaded.state());
    }
}
