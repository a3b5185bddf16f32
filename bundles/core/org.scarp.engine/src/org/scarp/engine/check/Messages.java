package org.scarp.engine.check;

import org.scarp.api.text.Phrase;

/** Findings of the input check. */
enum Messages implements Phrase {
    IMPOSSIBLE_VALUE,
    LOOKS_LIKE_DENSITY,
    LOOKS_BUOYANT,
    STRONGER_WHEN_SATURATED,
    NO_STRATA,
    TOO_MANY_VERTICES,
    TOO_MANY_BOUNDARIES,
    NO_MATERIAL,
    TOO_FEW_VERTICES,
    SELF_CROSSING,
    TOO_THIN,
    TURNS_BACK,
    WATER_TOO_SHORT,
    PONDED,
    ARTESIAN,
    WATER_UNUSED,
    NO_WIDTH,
    OUTSIDE_SECTION,
    ABOVE_GROUND,
    NO_SCENARIO,
    NO_SECTION,
    OTHER_SECTION,
    REMOVED_TOO_EARLY,
    HALF_A_CENTRE
}
