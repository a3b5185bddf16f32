package org.scarp.api.slices;

import org.scarp.api.text.Phrase;

/** Texts of the shared slice equations. */
enum Messages implements Phrase {
    ODM,
    OWN_RULE,
    CLAUSE,
    CLAUSE_FORMULA,
    CLAUSE_TABLE,
    STABILITY,
    FUNCTION,
    FUNCTION_TABLE,
    POSITION,
    HALF_SINE,
    CONSTANT,
    TABULATED,
    TABLE_NOT_CHOSEN,
    TABLE_TOO_SHORT,
    LAMBDA,
    LAMBDA_MIN,
    LAMBDA_MAX,
    LAMBDA_RANGE_EMPTY,
    LAMBDA_FOUND,
    STARTING_FORCE_FACTOR,
    DENOMINATOR,
    INTERCEPT,
    NORMAL_FORCE,
    STRENGTH,
    INTERSLICE_SHEAR,
    INTERSLICE_THRUST,
    FORCE_FACTOR,
    MOMENT_FACTOR,
    LAMBDA_OUTSIDE_ODM,
    THRUST_CHART,
    THRUST_TABLE,
    THRUST,
    THRUST_CHANGE,
    THRUST_BELOW,
    GREATEST_THRUST,
    SLICE,
    FACE_X
}
