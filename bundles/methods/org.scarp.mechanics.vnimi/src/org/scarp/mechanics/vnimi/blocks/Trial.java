package org.scarp.mechanics.vnimi.blocks;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.scarp.api.result.Result;
import org.scarp.mechanics.slope.Limits;

/**
 * A prism with its reserve.
 *
 * @param prism empty if no mechanism forms
 * @param reserve as a share of the prism's weight, so that small prisms do not always come first
 */
public record Trial(Optional<Prism> prism, Solver solver, double factor, double reserve) {
    public static final Trial NONE = new Trial(Optional.empty(), new ForcePolygon(), 1, Double.POSITIVE_INFINITY);

    /** Adds the solver's table, steps and warnings. */
    public void explain(Result.Builder result) {
        prism.ifPresent(own -> solver.explain(own, factor, result));
    }

    /** The same prism at another factor. */
    public Trial at(double other) {
        return prism.map(own -> new Trial(prism, solver, other, solver.reserve(own, other) / own.weight()))
                .orElse(this);
    }

    /** The worse of the two. */
    public Trial or(Trial other) {
        return other.reserve < reserve ? other : this;
    }

    /** The worst of a family with one parameter. */
    public static Trial worst(DoubleFunction<Trial> family, double from, double to, int steps) {
        return family.apply(
                Limits.minimum(x -> family.apply(x).reserve(), from, to, steps).at());
    }
}
