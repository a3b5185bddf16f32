package org.scarp.engine;

import org.scarp.api.text.Phrase;

/** Texts of the engine. */
enum Messages implements Phrase {
    FACTOR,
    DONE,
    NO_SOLUTION,
    INVALID_INPUT,
    FAILED,
    CANCELLED,
    WAS_CANCELLED,
    METHOD_FAILED,
    NOT_A_CALCULATOR,
    STRUCTURE_IGNORED,
    ON_CRITICAL_SURFACE,
    STRENGTH_AT_OWN_FACTOR,
    CRITICAL_SEISMIC,
    NO_CRITICAL_SEISMIC,
    FAILS_WITHOUT_EARTHQUAKE,
    STANDS_AT_ONE,
    FACTOR_JUMPS,
    CRITICAL_SEISMIC_IGNORED
}
