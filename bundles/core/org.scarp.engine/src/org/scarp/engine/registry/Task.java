package org.scarp.engine.registry;

import org.scarp.api.text.Phrase;

/** What an engineer uses a method for. Its key is the value of the attribute {@code task}. */
public enum Task implements Phrase {
    STABILITY,
    STRUCTURES,
    REQUIREMENTS,
    STRENGTH,
    WATER,
    DEFORMATION,
    LAYOUT,
    UNDERGROUND,
    PLANNING,
    OTHER
}
