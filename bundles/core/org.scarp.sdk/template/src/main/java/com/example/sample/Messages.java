package com.example.sample;

import org.scarp.api.text.Phrase;

/** Keys of the texts in Messages.properties and Messages_ru.properties. */
enum Messages implements Phrase {
    STATICS,
    ELASTICITY,
    FELLENIUS,
    FELLENIUS_SUMMARY,
    SLIDE_WEIGHT,
    SLIDE_WEIGHT_SUMMARY,
    WIDTH,
    WEIGHT,
    KIRSCH,
    KIRSCH_SUMMARY,
    STRESS,
    RATIO,
    STRENGTH,
    HOOP,
    STAYS_ELASTIC,
    NOT_A_CIRCLE,
    INFINITE_SLOPE,
    INFINITE_SLOPE_SUMMARY,
    ALPHA,
    DEPTH,
    GAMMA,
    COHESION,
    PHI,
    FACTOR,
    LEVEL
}
