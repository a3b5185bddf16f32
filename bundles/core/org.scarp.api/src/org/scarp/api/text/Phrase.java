package org.scarp.api.text;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A typed key of a translated text. An enum {@code Messages implements Phrase} takes its English from
 * {@code Messages.properties} and its Russian from {@code Messages_ru.properties}, both in UTF-8 and beside the class.
 * The constant {@code NO_WATER} has the key {@code no-water}.
 */
public interface Phrase extends Text {
    /** The name of the enum constant. */
    @NonNullByDefault({}) // Enum.name() carries no annotation.
    String name();

    /** The key in the properties files, and in JSON. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    default String in(Locale locale) {
        return Translations.find(getClass(), getClass().getName(), key(), locale)
                .orElseGet(this::key);
    }

    /** Fills {@code {0}}, {@code {1}} and so on. Texts are translated, and doubles take the language's decimal mark. */
    default Text with(Object... arguments) {
        return new Filled(this, List.of(arguments));
    }
}
