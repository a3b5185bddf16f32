package org.scarp.ui.forms;

import org.scarp.api.text.Phrase;

/** Texts of forms. */
enum Messages implements Phrase {
    NOT_SET,
    REQUIRED,
    DEFAULT_VALUE,
    RESULT,
    STALE_RESULT,
    PRESSURE,
    VARIES,
    NEW,
    NO_ROWS,
    IN_CELL,
    LOAD_FILE,
    LOADED,
    REMOVE,
    PROBABILITY,
    WATCHED,
    FIRST_ANSWER,
    NUMBER,
    MEAN,
    ADOPT,
    FOR_FINITE_ELEMENTS,
    CURVE_LIBRARY,
    TAKE_OR_KEEP,
    TAKE_CURVE,
    KEEP_CURVE,
    FORGET_CURVE,
    ASK_FORGET,
    CURVE_NAME,
    ASK_REPLACE,
    REPLACE,
    FROM_FILE,
    WHICH_SHEET,
    TAKE_SHEET
}
