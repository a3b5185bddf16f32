package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/**
 * Whether a requirement is met.
 *
 * @param evidence what was compared, such as {@code 0.825 < 1.200}; may be empty
 */
public record Verdict(String key, Text requirement, boolean met, Text evidence, Reference source) implements Text {
    private static final int MOST_DECIMALS = 12;

    /** Requires {@code actual ≥ limit}. */
    public static Verdict atLeast(String key, Text requirement, Amount actual, Amount limit, Reference source) {
        boolean met = actual.unit().convert(actual.value(), limit.unit()) >= limit.value();
        return new Verdict(key, requirement, met, compare(actual, met ? "≥" : "<", limit, met), source);
    }

    /** Requires {@code actual ≤ limit}. */
    public static Verdict atMost(String key, Text requirement, Amount actual, Amount limit, Reference source) {
        boolean met = actual.unit().convert(actual.value(), limit.unit()) <= limit.value();
        return new Verdict(key, requirement, met, compare(actual, met ? "≤" : ">", limit, met), source);
    }

    /** "met" or "not met". */
    public Text outcome() {
        return met ? Messages.MET : Messages.NOT_MET;
    }

    @Override
    public String in(Locale locale) {
        String compared = evidence.in(locale);
        return requirement.in(locale) + ": " + outcome().in(locale) + (compared.isEmpty() ? "" : " (" + compared + ")");
    }

    /** Shows more decimals where rounding would hide why a requirement fails. */
    private static Text compare(Amount actual, String sign, Amount limit, boolean met) {
        Amount left = actual;
        Amount right = limit;
        int decimals = Math.max(actual.decimals(), 0);
        while (!met && decimals < MOST_DECIMALS && left.in(Locale.ROOT).equals(right.in(Locale.ROOT))) {
            decimals++;
            left = new Amount(actual.value(), actual.unit(), decimals);
            right = new Amount(limit.value(), limit.unit(), decimals);
        }
        return Text.format("{0} {1} {2}", left, sign, right);
    }
}
