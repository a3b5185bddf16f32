package org.scarp.method.softening;

import org.scarp.api.text.Phrase;

/** Texts of the methods. */
enum Messages implements Phrase {
    SOFTENING,
    SOFTENING_SUMMARY,
    SOFTENING_REMARK,
    TIME,
    TIME_SUMMARY,
    TIME_REMARK,
    GROWTH,
    ZONES_IN_TIME,
    CONVERGENCE_IN_TIME,
    MOMENT,
    AT_FIRST,
    AT_LAST,
    ENDS_UNBOUNDED,
    FAILS_LATER,
    STRENGTH,
    STRENGTH_SUMMARY,
    RELAXATION,
    RELAXATION_SUMMARY,
    RELAXATION_REMARK,
    TEST_STRESS,
    TEST_TIME,
    STRESS_OUTSIDE
}
