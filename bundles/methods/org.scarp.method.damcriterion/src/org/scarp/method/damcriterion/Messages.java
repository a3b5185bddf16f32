package org.scarp.method.damcriterion;

import org.scarp.api.text.Phrase;

/** The texts of the criterion and of the seismic cases. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    REMARK,
    FACTOR,
    COMBINATION,
    MAIN,
    CONSTRUCTION,
    SPECIAL,
    RARE,
    DESIGN_EARTHQUAKE,
    MAXIMUM_EARTHQUAKE,
    GAMMA_LC,
    COMBINATION_FACTOR,
    RELIABILITY,
    REQUIRED,
    ANY_CLASS,
    BELOW_ONE,
    SEISMIC_NAME,
    SEISMIC_SUMMARY,
    SEISMIC_REMARK,
    SLOPE,
    PHI,
    LEAST,
    INFINITE,
    INFINITE_UNDER,
    CASES,
    DIRECTION,
    KH,
    KV,
    SCENARIO_SIGN,
    LIFTS_OFF
}
