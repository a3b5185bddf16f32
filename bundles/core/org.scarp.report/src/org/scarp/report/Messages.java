package org.scarp.report;

import org.scarp.api.text.Phrase;

/** Texts of the report. */
enum Messages implements Phrase {
    TITLE,
    MADE_BY,
    SUMMARY,
    INPUTS,
    RESULTS,
    SUMMARY_TABLE,
    PART,
    RESULT,
    VERDICT,
    WARNINGS,
    CONCLUSION_MET,
    CONCLUSION_UNMET,
    CONCLUSION_UNANSWERED,
    CONCLUSION_NONE,
    PROVENANCE,
    IMPLEMENTATION,
    STEPS,
    FIGURE,
    TABLE,
    SEE_FIGURE,
    SEE_TABLE,
    CONCLUSION,
    SITUATIONS_TABLE,
    WITH_STRUCTURES,
    SUFFICIENT,
    INSUFFICIENT,
    LEFT_OPEN
}
