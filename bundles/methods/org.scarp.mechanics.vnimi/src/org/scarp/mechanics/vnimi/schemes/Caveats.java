package org.scarp.mechanics.vnimi.schemes;

import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Summation;

/** Where the schemes as Scarp restores them differ from the charts of the rules. */
public final class Caveats {
    private Caveats() {}

    public static void of(LimitState state, Working working) {
        Scheme scheme = state.scheme();
        boolean wet = state.wall().isWet();
        if (scheme instanceof Gentle gentle) {
            working.warn(gentle.depth() > 0 ? Messages.BELOW_TOE_UNCHECKED : Messages.ABOVE_CHARTS);
        } else if (wet
                && (scheme instanceof Homogeneous
                        || scheme instanceof Concordant steep
                                && steep.beta() > state.wall().alpha())) {
            working.note(Messages.BELOW_CHARTS);
        }
        if (scheme instanceof Homogeneous
                && state.trial().prism().filter(prism -> prism.exit().x() < 0).isPresent()) {
            working.note(Messages.FLOOR_UNCHECKED);
        }
        if (state.trial().solver() instanceof Summation
                && (state.wall().height() > 100 || state.wall().rock().phi() >= 20)) {
            working.note(Messages.SUMMATION_LOW);
        }
    }
}
