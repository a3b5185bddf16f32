package org.scarp.method.labasse;

import java.util.Map;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.Friction;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Rock with friction and cohesion: formulas (3) and (4). */
public final class Labasse extends GroundMethod {
    public Labasse() {
        super(Theory.LABASSE, Messages.LABASSE_SUMMARY, Messages.LABASSE_REMARK);
    }

    @Override
    public Map<String, String> inputsOf(OpeningSnapshot opening) {
        Map<String, String> texts = super.inputsOf(opening);
        double cohesion =
                opening.rock().sigmaC() / Friction.of(opening.rock().phi()).strengthPerCohesion();
        texts.put(TunnelInputs.COHESION.key(), TunnelInputs.text(cohesion));
        return texts;
    }
}
