package org.scarp.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;

/** Puts numbers into the right side of a formula, for a {@link Step}. */
public final class Substitution {
    private static final MathContext SHOWN = new MathContext(5);
    private static final double NOISE = 1e-9;

    private Substitution() {}

    /**
     * Fills a pattern such as {@code "{0} · {1} / {2}"} with numbers to five significant digits, negative ones in
     * brackets. A number below 1e-9 of the largest is rounding noise, and is shown as 0.
     */
    public static Text of(String pattern, double... numbers) {
        double noise = NOISE * Arrays.stream(numbers).map(Math::abs).max().orElse(0);
        return Text.format(
                pattern,
                Arrays.stream(numbers)
                        .mapToObj(number ->
                                new Operand(Math.abs(number) < noise ? 0 : new BigDecimal(number, SHOWN).doubleValue()))
                        .toArray());
    }

    private record Operand(double value) implements Text {
        @Override
        public String in(Locale locale) {
            String digits = Numbers.exact(Math.abs(value), locale);
            return value < 0 ? "(−" + digits + ")" : digits;
        }
    }
}
