package org.scarp.method.loosening;

import org.scarp.api.text.Phrase;

/** Texts of the methods. */
enum Messages implements Phrase {
    SHASHENKO,
    SHASHENKO_SUMMARY,
    SHASHENKO_REMARK,
    SPECIMEN,
    MASS_STRENGTH,
    LITVINSKY,
    LITVINSKY_SUMMARY,
    LITVINSKY_REMARK,
    LEAST,
    LEAST_SUMMARY,
    LEAST_REMARK,
    GOVERNING,
    BY_FORMULA,
    GENERAL,
    FORMULA,
    NEAR_ONE,
    TOO_LOW,
    ABOVE_STRESS,
    BULKING,
    BULKING_SUMMARY,
    BULKING_REMARK,
    INNER_RADIUS,
    OUTER_RADIUS,
    INNER_MOVE,
    OUTER_MOVE,
    FACTOR,
    VOLUME,
    BAD_BENCHMARKS,
    COMPACTED,
    LARGE,
    LARGE_SUMMARY,
    LARGE_REMARK,
    SMALL_STRAIN
}
