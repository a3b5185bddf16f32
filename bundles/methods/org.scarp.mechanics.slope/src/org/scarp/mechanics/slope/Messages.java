package org.scarp.mechanics.slope;

import org.scarp.api.text.Phrase;

/** Names in a section that is made from a scheme. */
enum Messages implements Phrase {
    OPEN_AS_SECTION,
    WATER,
    CRACK,
    SURFACE,
    SEARCH,
    SPENCER_GIVEN,
    SPENCER_SEARCH,
    REDUCTION
}
