package org.scarp.method.labasse;

import org.scarp.api.text.Phrase;

/** Texts of the methods. */
enum Messages implements Phrase {
    FENNER,
    FENNER_SUMMARY,
    FENNER_REMARK,
    LABASSE,
    LABASSE_SUMMARY,
    LABASSE_REMARK,
    REFERENCE,
    REFERENCE_SUMMARY,
    REFERENCE_REMARK
}
