package org.scarp.api.text;

import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;

/** Looks up texts whose keys are data rather than {@link Phrase} constants. */
public final class Translations {
    /** The locale of Russian texts. */
    public static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    private static final ResourceBundle.Control NO_DEFAULT_LOCALE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Translations() {}

    /** Whether texts are Russian in this locale. */
    public static boolean isRussian(Locale locale) {
        return RUSSIAN.getLanguage().equals(locale.getLanguage());
    }

    /**
     * The entry of the properties files {@code baseName} in the bundle of {@code owner}, or else of the English one.
     */
    public static Optional<String> find(Class<?> owner, String baseName, String key, Locale locale) {
        try {
            ResourceBundle texts = ResourceBundle.getBundle(
                    baseName, isRussian(locale) ? RUSSIAN : Locale.ROOT, owner.getClassLoader(), NO_DEFAULT_LOCALE);
            return texts.containsKey(key) ? Optional.of(texts.getString(key)) : Optional.empty();
        } catch (MissingResourceException e) {
            return Optional.empty();
        }
    }
}
