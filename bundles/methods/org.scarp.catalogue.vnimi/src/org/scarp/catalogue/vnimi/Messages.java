package org.scarp.catalogue.vnimi;

import org.scarp.api.text.Phrase;

/** Texts of the catalogues. */
enum Messages implements Phrase {
    ROCKS,
    SOILS,
    WASTE,
    FOUNDATIONS,
    LEGIBLE,
    LOW_WALL,
    HIGH_WALL,
    NO_BLOCKS,
    SAMPLE,
    WEAKENED,
    NO_LAMBDA,
    MOISTURE,
    UNFISSURED,
    LONG_TERM,
    PARTICLES,
    IN_DUMP,
    UNDER_DUMP,
    INCLINATION
}
