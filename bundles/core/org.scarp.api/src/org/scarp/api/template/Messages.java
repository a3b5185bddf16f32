package org.scarp.api.template;

import org.scarp.api.text.Phrase;

/** Labels that templates share. */
enum Messages implements Phrase {
    UNIT_WEIGHT,
    COHESION,
    FRICTION,
    REQUIRED_FACTOR,
    SECTION,
    SCENARIO
}
