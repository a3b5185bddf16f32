package org.scarp.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Datum;

/** An expectation of a worked example, with what the calculator gave. */
public record ExampleCheck(WorkedExample example, Expectation expectation, Result result) {
    public Datum computed() {
        return expectation.answer().apply(result);
    }

    /** False for a printed value that is only listed, because Scarp does not reproduce it. */
    public boolean counts() {
        return expectation.tolerance().isPresent();
    }

    /** A value that should be absent passes only in a result that has an answer or a reasoned lack of one. */
    public boolean passed() {
        boolean ran = result.status() == Status.OK
                || result.status() == Status.NO_SOLUTION
                || expectation.quantity().equals("status");
        return ran && expectation.accepts(computed());
    }

    public Text outcome() {
        return !counts() ? Messages.NOT_REPRODUCED : passed() ? Messages.PASSED : Messages.FAILED;
    }

    /** The expected value, with its tolerance if it is a number. */
    public Text expected() {
        double tolerance = expectation.tolerance().orElse(0);
        return expectation.expected() instanceof Amount amount
                ? Text.format(
                        tolerance > 1e-9 * Math.max(1, Math.abs(amount.value())) ? "{0} ± {1}" : "{0}",
                        amount,
                        new BigDecimal(tolerance, new MathContext(2)).doubleValue())
                : expectation.expected();
    }

    /** "printed" or "recomputed". */
    public Text basis() {
        return expectation.printed() ? Messages.PRINTED : Messages.RECOMPUTED;
    }
}
