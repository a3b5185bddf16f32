package org.scarp.api.elements;

import org.scarp.api.text.Phrase;

/** The labels of the parameters that finite-element methods share. */
enum Messages implements Phrase {
    SIZE,
    REFINEMENTS,
    TOLERANCE,
    INITIAL,
    GRAVITY,
    K0,
    SEISMIC_DIRECTION,
    LEFT,
    AUTO,
    RIGHT
}
