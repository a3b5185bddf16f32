package org.scarp.engine.registry;

import org.scarp.api.text.Phrase;

/** Texts of the method registry. */
enum Messages implements Phrase {
    SLICE_METHOD,
    SECTION_METHOD,
    CALCULATOR,
    NOT_INSTALLED,
    BROKEN,
    BAD_DROPIN,
    UNKNOWN_KIND,
    MISSING_ATTRIBUTE,
    BAD_ID,
    DUPLICATE_ID,
    MISSING_CLASS,
    MISSING_NAME,
    WRONG_TYPE,
    DUPLICATE_KEY,
    BROKEN_TEMPLATE,
    OPENING_METHOD,
    MATERIAL,
    CATALOGUE,
    BROKEN_CATALOGUE
}
