package org.scarp.method.requiredfactor;

import org.scarp.api.text.Phrase;

/** Texts of the calculator. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK,
    PROTECTED_CLASS,
    COMBINATION,
    BASIC,
    SPECIAL,
    PERIOD,
    SERVICE,
    CONSTRUCTION,
    GAMMA_C,
    RAISED,
    RAISED_GAMMA_N,
    FACTOR,
    REQUIRED,
    PSI,
    GAMMA_N,
    STATE,
    STABLE,
    AT_LIMIT,
    FAILING,
    PASSES,
    BELOW_ONE,
    GAMMA_N_UNUSED,
    GAMMA_N_LOW
}
