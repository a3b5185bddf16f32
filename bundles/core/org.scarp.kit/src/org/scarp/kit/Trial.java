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
 */
record Trial(Text input, Supplier<Result> run, Optional<Supplier<Result>> mirrored) {}
