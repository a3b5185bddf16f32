package org.scarp.mechanics.rockcut.schemes;

import org.scarp.api.text.Text;
import org.scarp.api.value.Option;

/** The thirteen schemes of table 1. */
public enum Scheme {
    I(Messages.VERTICAL_FAVOURABLE, false),
    II(Messages.VERTICAL_UNFAVOURABLE, false),
    III(Messages.PLANAR, false),
    IV(Messages.FACE_ON_BEDDING, true),
    V(Messages.STEEP_BEDDING, true),
    VI(Messages.TWO_SETS_FACE, true),
    VII(Messages.TWO_SETS, true),
    VIII(Messages.BACK_JOINT, true),
    IX(Messages.CIRCULAR, false),
    X(Messages.BEDDED, false),
    XI(Messages.WEDGE, true),
    XII(Messages.NO_SETS, false),
    XIII(Messages.WEATHERED_LAYER, false);

    private final Text mechanism;
    private final boolean substitute;

    Scheme(Text mechanism, boolean substitute) {
        this.mechanism = mechanism;
        this.substitute = substitute;
    }

    /** Whether its formula is lost, and Scarp's mechanics stand in for it. */
    public boolean isSubstitute() {
        return substitute;
    }

    /** Such as "Scheme V (substitute)". */
    public Text title() {
        return marked(Messages.SCHEME.with(toString()));
    }

    /** Such as "V, beds steeper than the face (substitute)". */
    public Option option() {
        return new Option(toString(), marked(Text.format("{0}, {1}", toString(), mechanism)));
    }

    private Text marked(Text text) {
        return substitute ? Messages.SUBSTITUTE_MARK.with(text) : text;
    }
}
