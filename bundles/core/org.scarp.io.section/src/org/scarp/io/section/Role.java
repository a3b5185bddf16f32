package org.scarp.io.section;

import org.scarp.api.text.Phrase;

/** What the lines of a layer stand for. */
public enum Role implements Phrase {
    NONE,
    GROUND,
    STRATUM,
    BASE,
    BOUNDARY,
    WATER,
    SLIP
}
