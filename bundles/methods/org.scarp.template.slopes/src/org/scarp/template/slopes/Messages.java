package org.scarp.template.slopes;

import org.scarp.api.text.Phrase;

/** Texts of the wizards. */
enum Messages implements Phrase {
    SIMPLE_SLOPE,
    SIMPLE_SLOPE_SUMMARY,
    EMBANKMENT,
    EMBANKMENT_SUMMARY,
    EMPTY_SECTION,
    EMPTY_SECTION_SUMMARY,
    HEIGHT,
    ANGLE,
    DEPTH,
    WATER_HEIGHT,
    CREST_LOAD,
    CREST_WIDTH,
    SIDE_SLOPE,
    TRAFFIC_LOAD,
    SOIL,
    FIRST_SOIL,
    FILL,
    FOUNDATION,
    WATER,
    LOAD,
    WATER_ABOVE_CREST
}
