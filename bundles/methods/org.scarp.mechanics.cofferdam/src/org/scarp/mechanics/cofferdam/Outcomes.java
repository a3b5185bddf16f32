package org.scarp.mechanics.cofferdam;

import org.scarp.api.result.Result;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Flag;

/** How a calculator ends. */
public final class Outcomes {
    private Outcomes() {}

    /** Adds a verdict, and the same as the value {@code passes}. */
    public static void add(Verdict verdict, Result.Builder result) {
        result.value("passes", "", Messages.PASSES, new Flag(verdict.met())).verdict(verdict);
    }
}
