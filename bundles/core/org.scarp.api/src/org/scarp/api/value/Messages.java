package org.scarp.api.value;

import org.scarp.api.text.Phrase;

/** Words of values. */
enum Messages implements Phrase {
    YES,
    NO
}
