package org.scarp.method.loosening;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Formulas (16) and (17). */
public final class Litvinsky extends GroundMethod {
    public Litvinsky() {
        super(Theory.LITVINSKY, Messages.LITVINSKY_SUMMARY, Messages.LITVINSKY_REMARK);
    }
}
