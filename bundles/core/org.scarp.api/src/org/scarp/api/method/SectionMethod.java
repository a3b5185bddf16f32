package org.scarp.api.method;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;

/** Analyses a whole section in one scenario. */
public non-sealed interface SectionMethod extends Method {
    /**
     * Adds the answer to {@code result}.
     *
     * @throws Refusal if there is none
     */
    void analyse(SectionContext context, Arguments arguments, Result.Builder result, Progress progress);
}
