package org.scarp.mechanics.tunnel.ground;

import org.scarp.api.text.Phrase;

/** How the rock around an opening answers a support pressure. */
public enum Regime implements Phrase {
    ELASTIC,
    FAILED,
    SOFTENING,
    RESIDUAL,
    UNBOUNDED
}
