package org.scarp.api.input;

import java.util.Locale;
import java.util.StringJoiner;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;

/** The values that a number may take. As a text it reads {@code ≥ 0, < 90}. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) implements Text {
    public static final Range ANY = above(Double.NEGATIVE_INFINITY);

    public static Range above(double min) {
        return new Range(min, false, Double.POSITIVE_INFINITY, false);
    }

    public static Range atLeast(double min) {
        return new Range(min, true, Double.POSITIVE_INFINITY, false);
    }

    public Range below(double limit) {
        return new Range(min, minIncluded, limit, false);
    }

    public Range atMost(double limit) {
        return new Range(min, minIncluded, limit, true);
    }

    public boolean contains(double value) {
        return (minIncluded ? value >= min : value > min) && (maxIncluded ? value <= max : value < max);
    }

    @Override
    public String in(Locale locale) {
        StringJoiner limits = new StringJoiner(Translations.isRussian(locale) ? "; " : ", ");
        if (Double.isFinite(min)) {
            limits.add((minIncluded ? "≥ " : "> ") + Numbers.brief(min, locale));
        }
        if (Double.isFinite(max)) {
            limits.add((maxIncluded ? "≤ " : "< ") + Numbers.brief(max, locale));
        }
        return limits.toString();
    }
}
