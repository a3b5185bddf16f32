package org.scarp.mechanics.tunnel.support;

import org.scarp.api.text.Phrase;

/** Texts about supports. */
enum Messages implements Phrase {
    KIND,
    RIGID,
    YIELDING,
    CONSTANT,
    START,
    STIFFNESS,
    CAPACITY,
    TRAVEL,
    SUPPORTS,
    ALLOWED,
    FACTOR,
    NUMBERED,
    RING_FILLS,
    NO_PROFILE,
    AT_FACE,
    FREE_CONVERGENCE,
    FREE_RADIUS,
    STRENGTH,
    WITHIN_TRAVEL,
    CONVERGENCE,
    CARRIES_ROOF,
    STAYS_OPEN,
    TOO_MANY,
    NOT_FOR_SPHERE
}
