package org.scarp.mechanics.vnimi.schemes;

import org.scarp.api.text.Phrase;

/** Texts about schemes. */
enum Messages implements Phrase {
    KINK_BELOW,
    KINK_ABOVE,
    WEDGE_DIP,
    WEDGE_FRONT,
    FAILS_ANYHOW,
    NO_HEIGHT,
    NO_ANGLE,
    NEVER_FAILS,
    NOT_CLOSED,
    CROSS_CHECK,
    LEVEL_WATER,
    FREE_FACTOR,
    FREE_WORSE,
    FREE_MEETS,
    FREE_SURFACE,
    WEAK_LAYER,
    LOAD,
    POLYGON_SEARCH,
    TWO_OF_THREE,
    TABLE_HEIGHT,
    OWN_HEIGHT,
    WITHIN_TABLE,
    LOWER_OF_TWO,
    UNLIMITED,
    UNLIMITED_NOTE,
    STEEPEST_STANDS,
    ABOVE_CHARTS,
    BELOW_TOE_UNCHECKED,
    BELOW_CHARTS,
    FLOOR_UNCHECKED,
    SUMMATION_LOW,
    HEIGHT_OR_ANGLE,
    SCHEME_NEVER_STANDS,
    GOVERNING,
    SCHEMES,
    PRESCRIBED,
    HELD_DEPTH
}
