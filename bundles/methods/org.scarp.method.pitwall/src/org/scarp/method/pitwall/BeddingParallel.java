package org.scarp.method.pitwall;

import java.util.Optional;
import org.scarp.api.input.Arguments;

/** Clauses 5.3.5 to 5.3.7: the face lies on the bedding. */
public final class BeddingParallel extends SteepBedding {
    public BeddingParallel() {
        super(
                Messages.BEDDING_PARALLEL_SLOPE,
                Messages.PARALLEL_SUMMARY,
                "5.3.5",
                SLOPE.stream().filter(parameter -> parameter != ANY_ALPHA).toList());
    }

    @Override
    protected Optional<Double> alpha(Arguments arguments) {
        return Optional.of(arguments.get(DIP));
    }
}
