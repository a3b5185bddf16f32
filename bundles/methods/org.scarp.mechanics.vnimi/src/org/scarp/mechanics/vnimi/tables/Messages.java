package org.scarp.mechanics.vnimi.tables;

import org.scarp.api.text.Phrase;

/** Texts of the shared tables. */
enum Messages implements Phrase {
    UNIAXIAL,
    LAMBDA,
    GIVEN_LAMBDA,
    COEFFICIENT,
    ROCK_CLASS,
    LOOSE,
    COMPACTED,
    KAOLINISED,
    OBLIQUE,
    MEDIUM,
    STRONG,
    IGNEOUS,
    BLOCK_SIZE,
    JOINT_STRONGER,
    OUTSIDE_TABLE,
    STAGE,
    DESIGN_ROCK,
    DESIGN_SOIL,
    OPERATION,
    CLOSURE,
    ROLE,
    FINAL,
    WORKING,
    BENCH,
    CREEP,
    THAWED
}
