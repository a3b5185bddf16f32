package org.scarp.model.file;

import org.scarp.api.text.Phrase;

/** Problems of files. */
enum Messages implements Phrase {
    AT_LINE,
    NO_SUCH_FILE,
    ACCESS_DENIED,
    IS_FOLDER,
    SYSTEM_ERROR,
    TOO_LARGE,
    EMPTY,
    BAD_ENCODING,
    UNKNOWN_ENCODING,
    NOT_XML,
    DTD,
    NOT_A_PROJECT,
    NEWER_VERSION,
    UNKNOWN_VERSION,
    UNKNOWN_ELEMENT,
    UNKNOWN_ATTRIBUTE,
    NOTHING,
    MISSING_ATTRIBUTE,
    GIVEN_TWICE,
    STRAY_TEXT,
    ILLEGAL_VALUE,
    BAD_ID,
    DUPLICATE_ID,
    UNKNOWN_ID,
    NOT_A_NUMBER,
    AMBIGUOUS_NUMBER,
    NOT_WHOLE,
    NOT_ONE_OF,
    DISK_FULL,
    TOO_MANY_ELEMENTS
}
