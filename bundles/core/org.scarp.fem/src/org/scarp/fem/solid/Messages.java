package org.scarp.fem.solid;

import org.scarp.api.text.Phrase;

/** The texts of stress analysis. */
enum Messages implements Phrase {
    UNSUPPORTED,
    FREE_TO_MOVE,
    NOT_IN_SOIL,
    FAILS,
    UNDER_WEIGHT,
    IN_STAGE,
    UNDER_LOADS,
    NEVER_FAILS,
    NEVER_STANDS,
    NO_DRAWDOWN,
    NO_STIFFNESS,
    NOT_MOHR_COULOMB,
    NO_WALL_STIFFNESS,
    NO_PILE_STIFFNESS,
    NO_TIE_STIFFNESS,
    NOT_LEVEL,
    WATER_NOT_LEVEL
}
