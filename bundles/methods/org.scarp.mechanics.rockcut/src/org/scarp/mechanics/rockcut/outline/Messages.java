package org.scarp.mechanics.rockcut.outline;

import org.scarp.api.text.Phrase;

/** Texts of outlines and their cost. */
enum Messages implements Phrase {
    COVER,
    LEAST_BOTTOM,
    COVER_TOO_THICK,
    FOOT,
    DITCH_AND_SHELF,
    CATCH_TRENCH,
    DITCH,
    TRACK,
    SHELF,
    BOTTOM,
    DEPTH,
    DITCH_SCHEMATIC,
    GRASS,
    BOTTOM_LOST,
    TOO_HIGH,
    UNFAVOURABLE,
    WET,
    EXCAVATION_PRICE,
    CLEARING_PRICE,
    DISCOUNT_RATE,
    HORIZON,
    COST,
    CAPITAL,
    CLEARING,
    CHEAPEST,
    COSTS,
    NO_ANGLES,
    CURVE_BOUND
}
