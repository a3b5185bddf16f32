package org.scarp.mechanics.tunnel;

import org.scarp.api.text.Phrase;

/** Sources. */
enum Messages implements Phrase {
    PAPER,
    FORMULA,
    FORMULAS,
    DERIVED,
    OWN_RULE,
    CONFINEMENT,
    LAME,
    HOEK_BROWN,
    BOLTS,
    SETS,
    PROFILE,
    SALENCON
}
