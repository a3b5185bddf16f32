package org.scarp.api.value;

import java.util.Locale;
import org.scarp.api.text.Numbers;

/**
 * A finite number with its unit.
 *
 * @param decimals how many decimals to show, or {@link #AUTOMATIC}; the value itself is never rounded
 */
public record Amount(double value, Unit unit, int decimals) implements Datum {
    /** Shows three decimals or four significant digits, without trailing zeros. */
    public static final int AUTOMATIC = -1;

    public Amount {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("An amount must be finite, but is " + value);
        }
    }

    public Amount(double value, Unit unit) {
        this(value, unit, AUTOMATIC);
    }

    /** A factor of safety or a like ratio, shown to three decimals. */
    public static Amount factor(double value) {
        return new Amount(value, Unit.ONE, 3);
    }

    /** The number in its own unit, without the symbol. */
    public String digits(Locale locale) {
        return decimals < 0 ? Numbers.brief(value, locale) : Numbers.fixed(value, decimals, locale);
    }

    /** The number with its unit, in the locale's {@link UnitSystem}. */
    @Override
    public String in(Locale locale) {
        Amount shown = UnitSystem.of(locale).shown(this);
        String symbol = shown.unit.in(locale);
        return shown.digits(locale) + (symbol.isEmpty() || unit.equals(Unit.DEGREE) ? "" : " ") + symbol;
    }
}
