package org.scarp.mechanics.vnimi.blocks;

import org.scarp.api.text.Phrase;

/** Texts about blocks. */
enum Messages implements Phrase {
    CURVED_ENVELOPE,
    THRUST_OF,
    CLOSURE,
    BASE_TENSION,
    SIDE_TENSION,
    BLOCKS_AT,
    LOAD_DOWN,
    LOAD_OUT,
    BASE_COHESION,
    BASE_FRICTION,
    EFFECTIVE_NORMAL,
    SIDE_DIP,
    SIDE_LENGTH,
    SIDE_WATER,
    SIDE_THRUST,
    POLYGON,
    UPLIFT,
    SUMS,
    NORMAL,
    FRICTION_COEFFICIENT,
    BEYOND_ENVELOPE,
    TRANSFER_SHARE,
    RUNNING_THRUST,
    JANBU,
    JANBU_GOVERNS,
    CORRECTION,
    JANBU_FACTOR
}
