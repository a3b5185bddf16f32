package com.example.roadslope;

import org.scarp.api.text.Phrase;

/** Keys of the texts in Messages.properties and Messages_ru.properties. */
enum Messages implements Phrase {
    NAME,
    SUMMARY,
    STATICS,
    LOAD,
    GAMMA,
    THICKNESS,
    FILLS,
    INVENTED,
    SAND,
    LOAM
}
