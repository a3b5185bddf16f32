package org.scarp.api.result;

import org.scarp.api.text.Phrase;

/** How a method relates to its source. */
public enum Origin implements Phrase {
    AS_PRINTED,
    RECONSTRUCTED,
    SUBSTITUTE,
    ADDED,
    DERIVED
}
