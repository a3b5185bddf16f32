package org.scarp.template.tunnel;

import org.scarp.api.text.Phrase;

/** Texts of the wizard. */
enum Messages implements Phrase {
    PORTAL,
    SUMMARY,
    OPENING,
    COVER,
    ANGLE,
    HILLSIDE,
    UNIT_WEIGHT,
    INTACT,
    GSI,
    MI,
    DISTURBANCE,
    ROCK_MASS
}
