package org.scarp.api.value;

import java.util.Locale;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;

/**
 * One of a fixed set of answers or choices.
 *
 * @param key what files, the command line and JSON call it
 */
public record Option(String key, Text label) implements Datum {
    /** An option whose key is that of its label. */
    public static Option of(Phrase label) {
        return new Option(label.key(), label);
    }

    @Override
    public String in(Locale locale) {
        return label.in(locale);
    }
}
