package org.scarp.method.shakhunyants;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    SOURCE,
    REMARK,
    FACTOR,
    TERMS,
    SLICE,
    DRIVE,
    HOLD,
    STRENGTH
}
