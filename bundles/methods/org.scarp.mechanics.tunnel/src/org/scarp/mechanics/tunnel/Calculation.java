package org.scarp.mechanics.tunnel;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Writes the lines of a hand calculation into a result. */
public record Calculation(Result.Builder result) {
    private static final double WIDEST_RANGE = 1e-9;

    public static Amount stress(double megapascals) {
        return new Amount(megapascals, Unit.MPA);
    }

    public static Amount ratio(double value) {
        return new Amount(value, Unit.ONE);
    }

    public static Amount metres(double value) {
        return new Amount(value, Unit.METRE);
    }

    public static Amount millimetres(double metres) {
        return new Amount(1000 * metres, Unit.MILLIMETRE, 1);
    }

    /** A step whose numbers fill a pattern; an empty pattern is for an equation that is solved numerically. */
    public Calculation step(
            Text title, String formula, Amount value, Reference source, String pattern, double... numbers) {
        DoubleSummaryStatistics sizes =
                DoubleStream.of(numbers).map(Math::abs).filter(size -> size > 0).summaryStatistics();
        // A substitution shows a number so much smaller than another as 0, which here would be false.
        boolean printable = sizes.getMin() >= WIDEST_RANGE * sizes.getMax();
        result.step(title, formula, printable ? Substitution.of(pattern, numbers) : Text.EMPTY, value, source);
        return this;
    }
}
