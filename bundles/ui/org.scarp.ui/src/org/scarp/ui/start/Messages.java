package org.scarp.ui.start;

import org.scarp.api.text.Phrase;

/** Texts of the welcome page and the wizard. */
enum Messages implements Phrase {
    TAGLINE,
    NEW_PROJECT,
    EXAMPLES,
    RECENT,
    NO_RECENT,
    CALCULATORS,
    WIZARD_TITLE,
    CREATE,
    STARTING_VALUES
}
