package org.scarp.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Writes and reads numbers: a decimal comma in Russian, a point otherwise, and never a thousands separator. */
public final class Numbers {
    private static final int LONGEST = 64;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** With the given number of decimals. */
    public static String fixed(double value, int decimals, Locale locale) {
        return show(value, locale, number -> number.setScale(decimals, RoundingMode.HALF_UP));
    }

    /** To three decimals or four significant digits, whichever shows more, without trailing zeros. */
    public static String brief(double value, Locale locale) {
        return show(
                value,
                locale,
                number -> (Math.abs(value) < 1
                                ? number.round(new MathContext(4))
                                : number.setScale(3, RoundingMode.HALF_UP))
                        .stripTrailingZeros());
    }

    /** With the digits that read back as the same double. */
    public static String exact(double value, Locale locale) {
        return show(value, locale, BigDecimal::stripTrailingZeros);
    }

    /** Ascending whole numbers with neighbours joined: {@code 1–3, 7}. */
    public static String runs(int... ascending) {
        StringJoiner runs = new StringJoiner(", ");
        int first = 0;
        for (int i = 0; i < ascending.length; i++) {
            if (i + 1 == ascending.length || ascending[i + 1] != ascending[i] + 1) {
                runs.add(first == i ? String.valueOf(ascending[i]) : ascending[first] + "–" + ascending[i]);
                first = i + 1;
            }
        }
        return runs.toString();
    }

    /**
     * Reads a finite number with a decimal point or comma. Outside Russian, {@code 1,200} may mean two things and is
     * refused.
     */
    public static OptionalDouble parse(String text, Locale locale) {
        String number = text.replace('\u00a0', ' ').replace('−', '-').strip();
        if (number.length() > LONGEST
                || !NUMBER.matcher(number).matches()
                || !Translations.isRussian(locale)
                        && MAYBE_THOUSANDS.matcher(number).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    private static String scientific(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + (exponent > 0 ? "E+" : "E") + exponent;
    }

    private static String show(double value, Locale locale, UnaryOperator<BigDecimal> rounding) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = rounding.apply(BigDecimal.valueOf(value));
        boolean extreme = rounded.signum() != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e15);
        String text = extreme ? scientific(rounded.stripTrailingZeros()) : rounded.toPlainString();
        return Translations.isRussian(locale) ? text.replace('.', ',') : text;
    }
}
