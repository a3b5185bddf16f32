package org.scarp.method.lowekarafiath;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    SOURCE,
    REMARK
}
