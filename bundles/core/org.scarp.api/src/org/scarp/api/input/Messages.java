package org.scarp.api.input;

import org.scarp.api.text.Phrase;

/** Findings about arguments. */
enum Messages implements Phrase {
    MISSING_PARAMETER
}
