package org.scarp.io.table;

import org.scarp.api.text.Phrase;

/** What is wrong with a table. */
enum Messages implements Phrase {
    NOT_TEXT,
    OLD_WORKBOOK,
    NOT_A_WORKBOOK,
    DAMAGED_WORKBOOK,
    UNPACKS_TOO_FAR,
    TOO_LARGE,
    EMPTY,
    WHICH_SHEET,
    NO_SUCH_SHEET,
    NO_RESULT,
    UNKNOWN_ENCODING,
    WRONG_ENCODING,
    ENCODING_TAKEN,
    AMBIGUOUS_NUMBER,
    AMBIGUOUS_DATE,
    NOT_A_DATE,
    BAD_UNIT,
    IN_CELL,
    IN_HEADING,
    QUOTED,
    NO_VALUE,
    COLUMN_TWICE,
    MORE_CELLS,
    HUGE,
    STRAY_BYTE,
    TOO_MUCH_TEXT
}
