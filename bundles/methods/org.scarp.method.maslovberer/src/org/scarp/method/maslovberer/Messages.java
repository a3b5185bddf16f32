package org.scarp.method.maslovberer;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    SOURCE,
    REMARK,
    DEFINITION,
    STRENGTH,
    RATIO,
    CLASSICAL,
    NO_DIAGRAM,
    TERMS,
    SLICE,
    SHEAR_ANGLE,
    PUSH,
    TAKEN
}
