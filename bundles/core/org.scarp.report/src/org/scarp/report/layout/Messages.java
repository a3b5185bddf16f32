package org.scarp.report.layout;

import org.scarp.api.text.Phrase;

/** The words of {@link Captions}. */
enum Messages implements Phrase {
    CONTINUED
}
