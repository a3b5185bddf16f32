package org.scarp.kit;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.Texts;

/** Checks the properties files of a method's bundle, and the texts that the method shows. */
final class Translation {
    private static final String ENGLISH = ".properties";
    private static final String RUSSIAN = "_ru.properties";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+}");

    /** A word that is longer than a symbol or the name of a function. */
    private static final Pattern WORD = Pattern.compile("\\b[A-Za-z][a-z]{4,}\\b");

    private final Bundle bundle;
    private final List<Text> faults = new ArrayList<>();

    private Translation(Bundle bundle) {
        this.bundle = bundle;
    }

    static Mark check(LoadedMethod method, List<Result> results) {
        Translation files =
                new Translation(FrameworkUtil.getBundle(method.method().getClass()));
        Enumeration<URL> found = files.bundle.findEntries("/", "*" + ENGLISH, true);
        if (found != null) {
            Collections.list(found)
                    .forEach(file -> files.compare(file.getPath().substring(1).replaceFirst("\\.properties$", "")));
        }
        Stream<Text> same = Stream.concat(
                        Texts.labels(method),
                        results.stream()
                                .filter(result -> result.status() == Status.OK)
                                .flatMap(Texts::labels))
                .filter(text -> text.in(Locale.ENGLISH).equals(text.in(Translations.RUSSIAN)))
                .filter(text -> WORD.matcher(text.in(Locale.ENGLISH)).find())
                .map(Messages.UNTRANSLATED::with);
        return Mark.of(Aspect.TRANSLATIONS, 1, Stream.concat(files.faults.stream(), same));
    }

    /** The files beside an enum of phrases must have each of its keys. */
    private void compare(String base) {
        List<String> keys = keysOf(base);
        if (keys.isEmpty()) {
            return;
        }
        Properties english = read(base + ENGLISH);
        Properties russian = read(base + RUSSIAN);
        for (String key : keys) {
            if (!english.containsKey(key) || !russian.containsKey(key)) {
                faults.add(Messages.MISSING_TEXT.with(base + (english.containsKey(key) ? RUSSIAN : ENGLISH), key));
            } else if (!placeholders(english.getProperty(key)).equals(placeholders(russian.getProperty(key)))) {
                faults.add(Messages.OTHER_PLACEHOLDERS.with(base + RUSSIAN, key));
            }
        }
    }

    private List<String> keysOf(String base) {
        try {
            return Stream.ofNullable(
                            (Object[]) bundle.loadClass(base.replace('/', '.')).getEnumConstants())
                    .flatMap(Stream::of)
                    .filter(Phrase.class::isInstance)
                    .map(constant -> ((Phrase) constant).key())
                    .toList();
        } catch (ClassNotFoundException | LinkageError e) {
            return List.of();
        }
    }

    private Properties read(String name) {
        Properties texts = new Properties();
        URL file = bundle.getEntry(name);
        if (file != null) {
            try (Reader reader = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8.newDecoder())) {
                texts.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                faults.add(Messages.NOT_UTF8.with(name));
            }
        }
        return texts;
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
