package org.scarp.mechanics.rockcut.strength;

import org.scarp.api.text.Phrase;

/** Texts of the strength of the rock mass. */
enum Messages implements Phrase {
    BEDS,
    BED,
    THICKNESS,
    WEAKEST,
    WEAKEST_TAKEN,
    NO_COHESION,
    FROM_UNIAXIAL,
    BLOCK_SIZE,
    SPACING,
    COEFFICIENT,
    COEFFICIENT_NAME,
    COEFFICIENT_CURVE,
    NO_COEFFICIENT,
    OUTSIDE_CURVE,
    SMALL_COEFFICIENT,
    BLOCK_TOO_LARGE,
    JOINTS_STRONGER
}
