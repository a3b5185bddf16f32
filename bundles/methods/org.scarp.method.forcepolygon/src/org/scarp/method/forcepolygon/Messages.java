package org.scarp.method.forcepolygon;

import org.scarp.api.text.Phrase;

/** Texts of the force polygon on a section. */
enum Messages implements Phrase {
    FORCE_POLYGON,
    SUMMARY,
    REMARK,
    MIN_HEIGHT,
    EXIT_FROM,
    EXIT_TO,
    EMPTY_RANGE,
    NO_DRAWDOWN,
    NO_BLOCKS,
    NO_SLIDE,
    EXIT,
    ENTRY,
    BLOCKS,
    OWN_SEARCH,
    AT_EDGE,
    NO_STRUCTURES,
    SEISMIC,
    JANBU_FACTOR,
    JANBU_LOWER
}
