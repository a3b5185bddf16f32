package org.scarp.method.confinement;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundReport;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.Requirements;
import org.scarp.mechanics.tunnel.support.SupportInputs;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** The meeting of the rock's curve with the line of its supports, and the verdicts. */
public final class SupportEquilibrium extends ModelMethod {
    public SupportEquilibrium() {
        super(Theory::hasCurve, TunnelInputs.join(SupportInputs.LINES, SupportInputs.LIMITS));
    }

    @Override
    public Text summary() {
        return Messages.EQUILIBRIUM_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.ADDED, Sources.CONFINEMENT, Messages.EQUILIBRIUM_REMARK);
    }

    @Override
    void analyse(Chosen chosen, Arguments arguments, Result.Builder result, Progress progress) {
        List<SupportLine> lines =
                SupportInputs.read(chosen.ground(), chosen.place(), arguments, new Calculation(result));
        if (lines.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_SUPPORT);
        }
        Interaction support = new Interaction(Requirements.of(chosen.ground(), chosen.place(), arguments), lines);
        chosen.describe(support, result);
        new GroundReport(chosen.theory(), chosen.ground(), chosen.place(), result).addProfiles(support.state());
    }
}
