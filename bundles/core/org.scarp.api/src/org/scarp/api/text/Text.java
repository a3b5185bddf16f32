package org.scarp.api.text;

import java.util.List;
import java.util.Locale;

/** Something a user reads. It is plain text, never markup, and its language is chosen when it is shown. */
public interface Text {
    /** No text. */
    Text EMPTY = of("");

    /** The text in Russian for a Russian locale, else in English. */
    String in(Locale locale);

    /** Text that is the same in every language, such as a symbol or a name typed by the user. */
    static Text of(String literal) {
        return new Literal(literal);
    }

    /** A pattern that needs no translation, such as {@code "{0} / {1}"}, filled in as by {@link Phrase#with}. */
    static Text format(String pattern, Object... arguments) {
        return new Filled(of(pattern), List.of(arguments));
    }

    /** Texts one after another. */
    static Text join(String separator, List<? extends Text> parts) {
        return new Joined(separator, List.copyOf(parts));
    }
}
