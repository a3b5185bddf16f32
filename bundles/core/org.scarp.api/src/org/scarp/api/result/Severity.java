package org.scarp.api.result;

import org.scarp.api.text.Phrase;

/** How much a finding matters: an error stops a calculation, a warning puts its answer in doubt. */
public enum Severity implements Phrase {
    ERROR,
    WARNING,
    NOTE
}
