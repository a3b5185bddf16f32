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
    BROKEN_CATALOGUE,
    OUT_OF_MEMORY,
    SILENT,
    OVER_LIMIT,
    NOT_MADE,
    NO_SUCH_JAR,
    NOT_A_JAR,
    NOT_A_BUNDLE,
    NOT_A_SINGLETON,
    BAD_PLUGIN_XML,
    SUPERSEDED,
    PART_OF_PRODUCT,
    UNRESOLVED,
    REFUSED_JAR,
    USERS_RIGHTS,
    NO_FOLDER,
    CANNOT_CHANGE,
    NOT_REMOVABLE
}
