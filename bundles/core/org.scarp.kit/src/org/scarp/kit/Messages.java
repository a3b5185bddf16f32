package org.scarp.kit;

import org.scarp.api.text.Phrase;

/** What the kit reports. */
enum Messages implements Phrase {
    PASSED,
    FAILED,
    NOT_CHECKED,
    EMPTY_RANGE,
    BAD_DEFAULT,
    BAD_OPTIONS,
    NO_TEXT,
    BAD_UNIT,
    UNIT_CLASH,
    UNIT_CHANGES,
    MISSING_TEXT,
    OTHER_PLACEHOLDERS,
    NOT_UTF8,
    UNTRANSLATED,
    BREAKS,
    SHOWS_NAN,
    DIFFERS,
    MIRROR_DIFFERS,
    CASE_FAILS,
    ON_SECTION,
    ON_OPENING
}
