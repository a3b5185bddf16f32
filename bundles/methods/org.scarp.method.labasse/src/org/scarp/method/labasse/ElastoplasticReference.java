package org.scarp.method.labasse;

import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;

/** Salençon's solution with a brittle drop, against which the review's models can be checked. */
public final class ElastoplasticReference extends GroundMethod {
    public ElastoplasticReference() {
        super(Theory.REFERENCE, Messages.REFERENCE_SUMMARY, Messages.REFERENCE_REMARK);
    }
}
