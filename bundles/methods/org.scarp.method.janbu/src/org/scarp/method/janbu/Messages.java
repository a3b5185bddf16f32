package org.scarp.method.janbu;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK,
    CORRECTED,
    CORRECTION,
    UNCORRECTED,
    CORRECTED_FACTOR,
    CORRECTION_SOURCE
}
