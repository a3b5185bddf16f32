package org.scarp.examples;

import org.scarp.api.text.Phrase;

/** Texts about examples. */
enum Messages implements Phrase {
    NO_SUCH_EXAMPLE
}
