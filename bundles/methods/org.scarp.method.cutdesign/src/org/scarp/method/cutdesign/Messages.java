package org.scarp.method.cutdesign;

import org.scarp.api.text.Phrase;

/** Texts of the whole design of a cut. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK,
    BLOCK,
    JOINT_COHESION,
    FIELD_COHESION,
    FIELD_TAKEN,
    NO_BLOCK,
    NO_JOINT_COHESION,
    LIFE,
    RATIO,
    MEAN_ROCK,
    LOCAL_STABILITY,
    NO_GROUP,
    NO_CURVE,
    NO_PASTE,
    NO_REQUIRED,
    NO_DEPTH,
    NOT_FORECAST,
    NOT_COMPARED,
    COSTS_NEED_CURVE,
    DESIGN,
    TYPICAL,
    INDIVIDUAL,
    PROPOSED_ANGLE,
    NOT_TYPICAL,
    TYPICAL_FAILS,
    NO_OUTLINE,
    SHELF_HOLDS_ALL,
    SHELF_HOLDS_YEAR,
    SHELF_UNSIZED,
    OUTLINE_TITLE,
    NO_WEATHERING_DATA
}
