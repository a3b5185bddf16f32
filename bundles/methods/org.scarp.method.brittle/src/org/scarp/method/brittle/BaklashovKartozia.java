package org.scarp.method.brittle;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Rock that drops to a residual strength: formulas (7) and (8). */
public final class BaklashovKartozia extends GroundMethod {
    public BaklashovKartozia() {
        super(Theory.BAKLASHOV, Messages.BAKLASHOV_SUMMARY, Messages.BAKLASHOV_REMARK);
    }
}
