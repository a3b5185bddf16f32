package org.scarp.mechanics.vnimi.blocks;

import java.util.Optional;
import org.scarp.api.result.Result;

/** A way to add up the forces on a prism. */
public sealed interface Solver permits ForcePolygon, Janbu, Summation, Transfer {
    /** Whether its blocks are vertical slices. */
    boolean upright();

    /** The force in reserve at design strength; infinite if the blocks cannot move so. */
    double reserve(Prism prism, double factor);

    /** Adds the table of blocks, the steps and any warnings. */
    void explain(Prism prism, double factor, Result.Builder result);

    /** Tries a mechanism, which may be changed. */
    default Trial trial(Massif massif, Mechanism mechanism, double factor) {
        return Prism.of(massif, upright() ? mechanism.upright() : mechanism)
                .map(prism -> new Trial(Optional.of(prism), this, factor, reserve(prism, factor) / prism.weight()))
                .filter(trial -> Double.isFinite(trial.reserve()))
                .orElse(Trial.NONE);
    }
}
