package org.scarp.ui.editor;

import org.scarp.api.text.Phrase;

/** Texts of the section editor. */
enum Messages implements Phrase {
    SELECT,
    SELECT_HINT,
    EMPTY_HINT,
    MEASURE,
    MEASURE_HINT,
    MEASURED,
    COORDINATES,
    COORDINATES_HINT,
    ADD_VERTEX,
    MATERIAL,
    DROP_ON_STRATUM,
    NO_ANALYSIS,
    CALCULATING,
    STALE,
    PRESS_RUN,
    STALE_PRESS_RUN,
    CHANGED_ON_DISK,
    RELOAD,
    KEEP_MINE,
    ADOPT,
    ADOPTED,
    SECTION_TOOLS,
    SEEPAGE_TOOLS,
    OPENING_TOOLS,
    OPENING_HINT,
    SUPPORT_HINT,
    RING,
    BOLTS,
    STEEL_SETS,
    YIELDING_SUPPORT,
    CONSTANT_SUPPORT
}
