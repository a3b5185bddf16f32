package org.scarp.kit;

import java.util.Optional;
import java.util.function.Supplier;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;

/**
 * One input of a method.
 *
 * @param input says what it is, so that an author can repeat it
 * @param mirrored runs it with x turned into −x, where that can be done
 * @param refined the same on the method's own meshes, if this is on a coarse one
 */
record Trial(Text input, Supplier<Result> run, Optional<Supplier<Result>> mirrored, Optional<Trial> refined) {
    Trial(Text input, Supplier<Result> run) {
        this(input, run, Optional.empty(), Optional.empty());
    }
}
