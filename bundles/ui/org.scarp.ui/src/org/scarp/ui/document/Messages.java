package org.scarp.ui.document;

import org.scarp.api.text.Phrase;

/** Texts of a document. */
enum Messages implements Phrase {
    UNTITLED,
    CHECKING,
    TASK_FAILED,
    CUT,
    COPY,
    PASTE,
    ADD,
    ADD_MATERIAL,
    DELETE_USED,
    DELETE_WITH,
    ADD_SUPPORT,
    FROM_CATALOGUE,
    CATALOGUE_TITLE,
    CATALOGUE_SEARCH,
    CATALOGUE_ADD,
    CATALOGUE_CAUTIOUS,
    CATALOGUE_NOTHING
}
