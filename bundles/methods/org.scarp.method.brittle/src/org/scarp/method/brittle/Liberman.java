package org.scarp.method.brittle;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Rock that keeps only its friction: formulas (5) and (6). */
public final class Liberman extends GroundMethod {
    public Liberman() {
        super(Theory.LIBERMAN, Messages.LIBERMAN_SUMMARY, Messages.LIBERMAN_REMARK);
    }
}
