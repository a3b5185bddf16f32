package org.scarp.kit;

import org.scarp.api.text.Phrase;

/** What the kit checks. Its key is its name in JSON. */
public enum Aspect implements Phrase {
    DECLARATIONS,
    UNITS,
    TRANSLATIONS,
    ROBUSTNESS,
    DETERMINISM,
    MIRROR,
    CASES
}
