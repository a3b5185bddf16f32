package org.scarp.method.stress;

import org.scarp.api.text.Phrase;

/** The texts of stress analysis and strength reduction. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK,
    PLASTIC,
    REDUCTION,
    X,
    Y,
    DISPLACEMENT,
    MOMENT,
    AT,
    OFF_SOIL,
    ZERO,
    SHAKEN_LEFT,
    SHAKEN_RIGHT,
    REDUCTION_NAME,
    REDUCTION_SUMMARY,
    REDUCTION_REMARK,
    BRACKET,
    SKIN,
    FACTOR,
    FAILED,
    MECHANISM,
    SHALLOW,
    DEEP,
    DEPTH,
    DIRECTION,
    LEFT,
    RIGHT,
    BRACKETED,
    SKIN_SLIDE,
    ONLY_SKIN_SLIDE,
    DEEP_FACTOR,
    DEEP_DEPTH,
    X_MIN,
    X_MAX,
    EMPTY_ZONE
}
