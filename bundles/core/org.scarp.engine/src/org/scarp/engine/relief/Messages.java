package org.scarp.engine.relief;

import org.scarp.api.text.Phrase;

/** Texts about surfaces in three dimensions. */
enum Messages implements Phrase {
    BAD_LINE,
    BAD_NUMBER,
    BAD_HEADER,
    WRONG_COUNT,
    TOO_MANY,
    NO_AREA,
    TWO_LEVELS,
    TRUNCATED,
    ROTATED
}
