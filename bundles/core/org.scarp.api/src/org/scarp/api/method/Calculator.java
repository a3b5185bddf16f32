package org.scarp.api.method;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Result;

/** Turns declared parameters into a result, with no section. */
public non-sealed interface Calculator extends Method {
    /**
     * Adds the answer to {@code result}.
     *
     * @throws Refusal if there is none
     */
    void calculate(Arguments arguments, Result.Builder result, Progress progress);
}
