package org.scarp.cli;

import org.scarp.api.text.Phrase;

/** Texts of the command line. */
enum Messages implements Phrase {
    USAGE,
    UNKNOWN_ARGUMENT,
    UNKNOWN_COMMAND,
    UNKNOWN_LANGUAGE,
    WRONG_CALL,
    NO_FILE,
    NO_METHOD,
    NO_ANALYSES,
    NOTHING_TO_CHECK,
    NOT_AN_ASSIGNMENT,
    NOT_JSON,
    BAD_JSON_VALUE,
    REPORT_FORMAT,
    REPORT_WRITTEN,
    NO_WORKBENCH,
    NO_DISPLAY,
    OUT_OF_MEMORY,
    INTERNAL_ERROR,
    DEFAULT,
    REQUIRED,
    OPTIONAL,
    JSON_KEY_TWICE,
    EXPECTED
}
