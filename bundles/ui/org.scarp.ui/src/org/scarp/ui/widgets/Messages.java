package org.scarp.ui.widgets;

import org.scarp.api.text.Phrase;

/** Texts of controls. */
enum Messages implements Phrase {
    DOES_NOT_FIT
}
