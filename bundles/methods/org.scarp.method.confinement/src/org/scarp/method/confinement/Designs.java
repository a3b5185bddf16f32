package org.scarp.method.confinement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.support.Interaction;

/** What the searches for a support share. */
final class Designs {
    static final Parameter<Integer> WHICH = Parameter.of(
                    "support", Messages.WHICH, new Domain.Whole(Range.atLeast(1).atMost(50)))
            .optional();

    private Designs() {}

    /** The index of the support to vary, among some that can be. */
    static int index(List<Integer> possible, Arguments arguments) {
        int chosen = arguments.find(WHICH).map(number -> number - 1).orElse(possible.get(possible.size() - 1));
        if (!possible.contains(chosen)) {
            throw Refusal.invalidInput(
                    Messages.NO_SUCH_SUPPORT,
                    chosen + 1,
                    Numbers.runs(possible.stream().mapToInt(i -> i + 1).toArray()));
        }
        return chosen;
    }

    /** The requirements that are not met. */
    static Text failures(Interaction support) {
        return Text.join(
                "; ",
                support.verdicts().stream().filter(verdict -> !verdict.met()).toList());
    }

    /** A whole number of steps, without the noise of binary fractions. */
    static double rounded(double value, double step, RoundingMode mode) {
        BigDecimal unit = BigDecimal.valueOf(step);
        return BigDecimal.valueOf(value).divide(unit, 0, mode).multiply(unit).doubleValue();
    }
}
