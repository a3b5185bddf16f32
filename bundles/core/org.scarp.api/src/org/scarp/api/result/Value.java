package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Text;
import org.scarp.api.value.Datum;

/**
 * One named answer.
 *
 * @param key its name in JSON, such as {@code fos}
 * @param symbol its name in formulas, such as {@code K}; may be empty
 */
public record Value(String key, String symbol, Text label, Datum datum) implements Text {
    @Override
    public String in(Locale locale) {
        return (symbol.isEmpty() ? label.in(locale) + ": " : symbol + " = ") + datum.in(locale);
    }
}
