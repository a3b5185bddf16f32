package org.scarp.mechanics.rockcut;

import org.scarp.api.text.Phrase;

/** Citations, and the names of shared terms and inputs. */
enum Messages implements Phrase {
    DOCUMENT,
    CLAUSE,
    CLAUSE_FORMULA,
    TABLE,
    APPENDIX,
    OWN_RULE,
    SUBSTITUTE,
    HEIGHT,
    ANGLE,
    RATIO,
    UNIT_WEIGHT,
    SAMPLE_COHESION,
    FRICTION,
    MASS_COHESION,
    JOINT_COHESION,
    JOINT_FRICTION,
    UNIAXIAL,
    FACTOR,
    LIMIT_HEIGHT,
    VERTICAL_HEIGHT,
    STEEPEST,
    NAME,
    DESIGN_COHESION,
    DESIGN_FRICTION,
    LOW_FACTOR,
    UNREDUCED,
    LIGHT_ROCK,
    ONE_OF_TWO,
    NO_ROWS,
    TOO_MANY_ROWS
}
