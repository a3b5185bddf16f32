package org.scarp.engine.study;

import org.scarp.api.text.Phrase;

/** Texts of studies. */
enum Messages implements Phrase {
    UNIFORM_PRESSURE,
    WATER_LEVEL,
    EMPTY_RANGE,
    NOT_REACHED,
    JUMPS,
    SEVERAL_SOLUTIONS,
    NO_ANSWER,
    GAPS
}
