package org.scarp.api.opening;

import org.scarp.api.text.Phrase;

/** Faults of a contour. */
enum Messages implements Phrase {
    VAULT_TOO_HIGH,
    TOO_MANY_POINTS,
    NO_AREA,
    SELF_CROSSING
}
