package org.scarp.api.result;

import org.scarp.api.text.Phrase;

/** Words of results. */
enum Messages implements Phrase {
    MET,
    NOT_MET
}
