package org.scarp.api.slices;

import org.scarp.api.text.Phrase;

/** The usual reasons why a sliced mass has no factor of safety. */
public enum Unsolved implements Phrase {
    NO_DRIVING_FORCE,
    LIFTS_OFF,
    SMALL_M_ALPHA,
    NO_LAMBDA,
    CENTRE_TOO_LOW
}
