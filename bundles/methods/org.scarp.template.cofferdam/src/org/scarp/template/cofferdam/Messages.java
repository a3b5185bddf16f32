package org.scarp.template.cofferdam;

import org.scarp.api.text.Phrase;

/** Texts of the wizard. */
enum Messages implements Phrase {
    COFFERDAM,
    SUMMARY,
    HEIGHT,
    CREST_WIDTH,
    WET_SLOPE,
    DRY_SLOPE,
    WATER_DEPTH,
    DEPTH,
    BODY,
    FOUNDATION,
    WATER,
    OVERTOPPED
}
