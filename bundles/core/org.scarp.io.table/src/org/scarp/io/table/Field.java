package org.scarp.io.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;

/**
 * A column that a reader looks for.
 *
 * @param name what messages call it
 * @param fit how well a heading suits it; 0 if not at all
 */
public record Field(Text name, ToIntFunction<Heading> fit) {
    private static final int SAME_CASE = 6;
    private static final int WHOLE = 5;
    private static final int LAST_WORD = 3;
    private static final int PART = 2;
    private static final Field DATE =
            named(Text.EMPTY, "date( time)?|дата( .*)?|(.* )?date", "time|время|days?|сутки|дни");

    /** By patterns for the heading's {@linkplain Heading#words words}, the best first. */
    public static Field named(Text name, String... patterns) {
        List<Pattern> compiled = Stream.of(patterns).map(Pattern::compile).toList();
        return new Field(name, heading -> {
            List<String> names = heading.names();
            return IntStream.range(0, compiled.size())
                    .filter(i -> names.stream().anyMatch(compiled.get(i).asMatchPredicate()))
                    .map(i -> Math.max(1, WHOLE - i))
                    .findFirst()
                    .orElse(0);
        });
    }

    /** By a key, or by a label in either language, or by some words of it. */
    public static Field of(String key, Text label, Unit unit) {
        String symbol = Heading.words(key);
        List<String> labels = Stream.of(Locale.ENGLISH, Translations.RUSSIAN)
                .map(label::in)
                .flatMap(text -> Stream.of(text, text.replaceFirst("[,(;:].*", "")))
                .map(Heading::words)
                .toList();
        return new Field(Text.of(key), heading -> {
            int byName = heading.names().stream()
                    .mapToInt(name -> fit(name, symbol, labels))
                    .max()
                    .orElse(0);
            int byDate = unit.quantity().equals(Quantity.TIME) ? DATE.fit.applyAsInt(heading) : 0;
            // Dates outrank a column "Time" beside them, which holds the time of day.
            return heading.symbol().equals(key) || byDate == WHOLE ? SAME_CASE : Math.max(byName, byDate);
        });
    }

    /** Fits as either does. */
    public Field or(Field other) {
        return new Field(name, heading -> Math.max(fit.applyAsInt(heading), other.fit.applyAsInt(heading)));
    }

    /** Fits only headings that pass a test. */
    public Field onlyIf(Predicate<Heading> test) {
        return new Field(name, heading -> test.test(heading) ? fit.applyAsInt(heading) : 0);
    }

    private static int fit(String name, String symbol, List<String> labels) {
        if (name.isEmpty()) {
            return 0;
        }
        if (name.replace(" ", "").equals(symbol) || labels.contains(name) || labels.contains(name + " " + symbol)) {
            return WHOLE;
        }
        if (name.endsWith(" " + symbol)) {
            return LAST_WORD;
        }
        List<String> words = List.of(name.split(" "));
        return name.length() > 2
                        && labels.stream()
                                .anyMatch(label -> List.of(label.split(" ")).containsAll(words))
                ? PART
                : 0;
    }
}
