package org.scarp.method.ordinary;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK
}
