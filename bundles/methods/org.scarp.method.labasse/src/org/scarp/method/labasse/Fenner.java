package org.scarp.method.labasse;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Rock without cohesion: formulas (1) and (2). */
public final class Fenner extends GroundMethod {
    public Fenner() {
        super(Theory.FENNER, Messages.FENNER_SUMMARY, Messages.FENNER_REMARK);
    }
}
