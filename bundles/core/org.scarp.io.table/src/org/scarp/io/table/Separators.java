package org.scarp.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the separator of a text table from its first lines. */
final class Separators {
    private static final int SAMPLE = 1 << 15;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\",]*+[+−-]?\\.?\\d.*");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+−-]?\\d*+,\\d++([eE][+-]?\\d++)?([\\p{L}%°][^,]*+)?");

    private final List<String> lines;

    /** The lines that hold data rather than titles. */
    private final List<String> body;

    Separators(String text, boolean barEndsRow) {
        lines = Stream.of(text.substring(0, Math.min(text.length(), SAMPLE)).split(barEndsRow ? "[\n|]" : "\n"))
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .toList();
        body = IntStream.range(0, lines.size())
                .filter(i -> 2 * i + 1 >= lines.size()
                        || STARTS_WITH_NUMBER.matcher(lines.get(i)).matches())
                .mapToObj(lines::get)
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
    }

    /**
     * @param single whether one column will do
     * @param commaDivides whether {@code 12,5} alone on a line is two cells, if one column will not do
     */
    char find(boolean single, boolean commaDivides) {
        List<String> judged = body.isEmpty() ? lines : body;
        for (char separator : new char[] {'\t', ';', '|'}) {
            long lead = lead(judged, separator);
            boolean present = judged.stream().anyMatch(line -> unquoted(line).indexOf(separator) >= 0);
            if (present && (lead > 0 || lead == 0 && lead(lines, separator) >= 0)) {
                return separator;
            }
        }
        if (body.stream().anyMatch(Separators::isSpaced)) {
            return Splitter.SPACES;
        }
        if ((single ? body : judged).stream().anyMatch(Separators::hasDividingComma)) {
            return ',';
        }
        if (single) {
            return Splitter.NONE;
        }
        boolean pairs = body.stream()
                .anyMatch(line -> line.contains(",") && !line.strip().contains(" "));
        return pairs && commaDivides || lines.stream().anyMatch(Separators::isHeadingWithCommas)
                ? ','
                : Splitter.SPACES;
    }

    /** By how many the lines that hold a separator outnumber those that are divided otherwise. */
    private static long lead(List<String> judged, char separator) {
        return judged.stream()
                .mapToLong(line -> unquoted(line).indexOf(separator) >= 0
                        ? 1
                        : isSpaced(line) || hasDividingComma(line) || line.contains(";") ? -1 : 0)
                .sum();
    }

    /** Two numbers or more, with only spaces between them. */
    private static boolean isSpaced(String line) {
        List<String> words = words(line);
        return words.size() > 1 && words.stream().allMatch(Notation::isBare);
    }

    /** A comma that cannot be a decimal mark. */
    private static boolean hasDividingComma(String line) {
        return words(unquoted(line)).stream()
                .anyMatch(word ->
                        word.contains(",") && !DECIMAL_COMMA.matcher(word).matches());
    }

    /** {@code x,y}, unlike {@code x, m} or a sentence. */
    private static boolean isHeadingWithCommas(String line) {
        List<String> names = List.of(unquoted(line).split(",", -1));
        return names.size() > 1
                && names.stream().noneMatch(name -> Notation.isNumeric(name.strip()))
                && names.stream()
                        .skip(1)
                        .noneMatch(name -> name.startsWith(" ") || Units.isKnown(name) && name.length() > 1);
    }

    private static List<String> words(String line) {
        return List.of(line.strip().split("[ \\t]++"));
    }

    private static String unquoted(String line) {
        return QUOTED.matcher(line).replaceAll("q");
    }
}
