package org.scarp.method.corps;

import org.scarp.api.text.Phrase;

/** Texts of the method. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    SOURCE,
    REMARK,
    INCLINATION,
    MEAN_SLOPE,
    GROUND
}
