package org.scarp.api.method;

import java.util.List;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;

/**
 * A calculation method. Its class is public and has a public constructor without arguments. One instance serves all
 * threads, so it keeps no state, and its answer depends on its arguments alone.
 */
public sealed interface Method permits SliceMethod, SectionMethod, OpeningMethod, Calculator {
    /** What it computes and when to use it, in a sentence or two. */
    Text summary();

    Provenance provenance();

    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
