package org.scarp.slices.strata;

import org.scarp.api.text.Phrase;

/** Faults of strata. */
enum Messages implements Phrase {
    GAP,
    OVERLAP,
    OVERHANG,
    IN_PIECES,
    TOO_DETAILED,
    SLIT
}
