package org.scarp.mechanics.rockcut.stability;

import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;

/** How a set lies to the face (2.4, 2.5). */
public enum Orientation {
    UNFAVOURABLE(Messages.UNFAVOURABLE),
    HORIZONTAL(Messages.HORIZONTAL),
    VERTICAL(Messages.VERTICAL),
    INTO_HILL(Messages.INTO_HILL),
    FLAT(Messages.FLAT),
    CROSSING(Messages.CROSSING);

    private final Phrase label;

    Orientation(Phrase label) {
        this.label = label;
    }

    public Option option() {
        return Option.of(label);
    }
}
