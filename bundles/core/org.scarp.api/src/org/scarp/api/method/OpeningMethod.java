package org.scarp.api.method;

import java.util.Map;
import org.scarp.api.input.Arguments;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;

/** Analyses an underground opening. Its parameters say all that it needs, so it also runs as a calculator. */
public non-sealed interface OpeningMethod extends Method {
    /**
     * The values that an opening gives to parameters, by key, as {@code scarp calc} takes them. An empty text marks a
     * parameter that has no use on this opening, and a key that is not declared is passed over. The analysis's own
     * inputs come first.
     */
    Map<String, String> inputsOf(OpeningSnapshot opening);

    /**
     * Adds the answer to {@code result}. A sketch that is {@linkplain Sketch#onSection on the section} is laid over the
     * opening, in the coordinates of its contour.
     *
     * @throws Refusal if there is none
     */
    void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress);
}
