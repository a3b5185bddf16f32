package org.scarp.verification;

import org.scarp.api.text.Phrase;

/** Texts of the verification. */
enum Messages implements Phrase {
    MISSING_FIELD,
    UNKNOWN_FIELD,
    WRONG_FIELD,
    A_LIST,
    A_NUMBER,
    A_TEXT,
    A_PAIR,
    AN_OBJECT,
    A_NEW_ID,
    A_MATERIAL,
    A_VERTICAL,
    NOT_SERVED,
    PASSED,
    FAILED,
    SUMMARY,
    TITLE,
    INTRODUCTION,
    CHECK_COLUMNS,
    CASE_COLUMNS,
    CREDITS,
    CREDITS_TEXT,
    A_HEAD,
    BENCHMARKS,
    BENCHMARKS_TEXT,
    BAD_EXAMPLES,
    NOT_REPRODUCED,
    PRINTED,
    RECOMPUTED,
    PRINTED_VALUES,
    NOT_REPRODUCED_VALUES,
    RECOMPUTED_VALUES,
    PRINTED_COLUMNS,
    RECOMPUTED_COLUMNS,
    NO_SUCH_ANALYSIS
}
