package org.scarp.engine.input;

import org.scarp.api.text.Phrase;

/** Errors and descriptions of arguments. */
enum Messages implements Phrase {
    UNKNOWN_PARAMETER,
    NO_PARAMETERS,
    GIVEN_TWICE,
    MISSING_PARAMETER,
    BAD_VALUE,
    UNKNOWN_UNIT,
    OUT_OF_RANGE,
    NOT_A_CURVE,
    TOO_MANY_ROWS,
    IN_ROW,
    TOO_MANY_CELLS,
    NUMBER,
    WHOLE_NUMBER,
    TEXT,
    ROWS_OF,
    IN_FILE,
    GRID,
    GRID_SUMMARY,
    SOIL_LINK,
    METHOD_LINK,
    UNKNOWN_COLUMN,
    OPENING_IGNORED,
    OPENING_UNREAD,
    OVERRIDES_OPENING,
    NO_CURVE,
    CURVE_NAME,
    NO_ROWS
}
