package org.scarp.mechanics.tunnel.output;

import java.util.List;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Reaction;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.Requirements;
import org.scarp.mechanics.tunnel.support.SupportInputs;
import org.scarp.mechanics.tunnel.support.SupportLine;

/**
 * Rock under a pressure that is given, or else under that of its supports.
 *
 * @param support the equilibrium, if the pressure is that of supports
 */
public record Loaded(GroundState state, Optional<Interaction> support) {
    /** @throws Refusal if a calculator has neither a pressure nor a support, or the pressure is above the stress */
    public static Loaded of(Reaction ground, Surroundings place, Arguments arguments, Result.Builder result) {
        List<SupportLine> lines = arguments.find(TunnelInputs.P).isPresent()
                ? List.of()
                : SupportInputs.read(ground, place, arguments, new Calculation(result));
        if (!lines.isEmpty()) {
            Interaction support = new Interaction(Requirements.of(ground, place, arguments), lines);
            return new Loaded(support.state(), Optional.of(support));
        }
        if (arguments.find(TunnelInputs.P).isEmpty() && place.opening().isPresent()) {
            result.finding(Finding.note(Messages.NO_SUPPORT));
            return new Loaded(ground.at(0), Optional.empty());
        }
        TunnelInputs.requireAtMost(arguments, TunnelInputs.P, TunnelInputs.Q);
        return new Loaded(ground.at(arguments.get(TunnelInputs.P)), Optional.empty());
    }

    /** Adds the pressure and the checks of the support, if there is one. */
    public void addSupport(Result.Builder result) {
        support.map(all -> new SupportReport(all, result)).ifPresent(report -> {
            report.addPressure();
            report.addChecks();
        });
    }
}
