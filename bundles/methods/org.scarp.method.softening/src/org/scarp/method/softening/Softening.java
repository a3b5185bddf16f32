package org.scarp.method.softening;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Rock that softens and dilates: formulas (11) and (12). */
public final class Softening extends GroundMethod {
    public Softening() {
        super(Theory.SOFTENING, Messages.SOFTENING_SUMMARY, Messages.SOFTENING_REMARK);
    }
}
