package org.scarp.method.seepage;

import org.scarp.api.text.Phrase;

/** The texts of the seepage analysis. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    SOURCE,
    REMARK,
    LENGTH,
    X,
    Y,
    Y_ALONE,
    OFF_SOIL,
    DISCHARGE,
    PER_DAY,
    BALANCE,
    EXIT_X,
    EXIT_Y,
    EMERGES,
    PHREATIC_Y,
    DRY,
    HEAD,
    EXIT_GRADIENT,
    MEAN_GRADIENT,
    CONTACTS,
    SOIL,
    OTHER,
    ALONG,
    ACROSS,
    AT_X
}
