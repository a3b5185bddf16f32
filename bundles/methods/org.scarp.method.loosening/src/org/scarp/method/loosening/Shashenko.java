package org.scarp.method.loosening;

import java.util.List;
import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.GroundModel;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;
import org.scarp.mechanics.tunnel.output.GroundReport;

/** Formulas (14) and (15). */
public final class Shashenko extends GroundMethod {
    private static final Parameter<Double> SPECIMEN =
            TunnelInputs.stress(TunnelInputs.SIGMA_C.key(), Messages.SPECIMEN, TunnelInputs.STRENGTH);

    public Shashenko() {
        super(Theory.SHASHENKO, Messages.SHASHENKO_SUMMARY, Messages.SHASHENKO_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TunnelInputs.join(
                List.of(TunnelInputs.Q, SPECIMEN), Theory.SHASHENKO.parameters(), TunnelInputs.SURROUNDINGS);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        Map<String, String> texts = super.inputsOf(opening);
        texts.put(TunnelInputs.K_STRUCT.key(), "1");
        return texts;
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        Surroundings place = Surroundings.of(context.opening(), arguments);
        GroundModel ground = Theory.SHASHENKO.ground(arguments);
        place.explain(new Calculation(result));
        new GroundReport(Theory.SHASHENKO, ground, place, result).add(ground.at(0));
        if (context.opening().isPresent() && arguments.get(TunnelInputs.K_STRUCT) == 1) {
            result.finding(Finding.note(Messages.MASS_STRENGTH));
        }
    }
}
