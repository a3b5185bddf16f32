package org.scarp.fem.flow;

import org.scarp.api.text.Phrase;

/** The texts of seepage. */
enum Messages implements Phrase {
    NO_SEEPAGE,
    NO_PERMEABILITY,
    NO_STORAGE,
    NO_SOURCE,
    OUTSIDE,
    OFF_OUTLINE,
    NO_WAY_OUT,
    NOT_SETTLED,
    ILL_CONDITIONED
}
