package org.scarp.io.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.io.table.Encodings;

/** The names of layers and blocks. They are decoded together, once all are known, and their letter case is free. */
final class Names {
    private static final int MOST = 200_000;
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})|\\\\[Mm]\\+([1-5])(\\p{XDigit}{4})");
    private static final Pattern FORBIDDEN = Pattern.compile("[<>/\\\\\":;?*|,=`^_ ]");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(ANSI|DOS|CP)_?(\\d{3,4})");

    /** The code pages of the escape M+n, from n = 1. */
    private static final List<String> ASIAN = List.of("MS932", "MS950", "MS949", "x-Johab", "MS936");

    private final Map<String, String> decoded = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new HashMap<>();

    void describe(String raw, String description) {
        if (!description.isEmpty()) {
            descriptions.put(raw, description);
        }
    }

    /** Notes a name with one letter for each byte, and returns the one copy of it that is kept. */
    String note(String raw) {
        if (decoded.size() > MOST) {
            throw Refusal.invalidInput(Messages.TOO_MANY_NAMES, MOST);
        }
        return decoded.computeIfAbsent(raw, same -> same);
    }

    /**
     * From AutoCAD 2007 on, names are in UTF-8; some programs write it earlier too. Otherwise they are in the header's
     * code page. Many programs leave that at the Western default, whatever they write.
     */
    Optional<Finding> decode(String codePage, Optional<Charset> chosen) {
        byte[] all = bytes(String.join(" ", decoded.keySet()));
        Optional<Charset> stated = chosen.or(
                        () -> Encodings.decode(all, StandardCharsets.UTF_8).map(valid -> StandardCharsets.UTF_8))
                .or(() -> charset(codePage).filter(page -> !page.equals(Encodings.WESTERN) || !mayBeCyrillic(all)));
        Charset charset = stated.orElseGet(() -> Encodings.likeliest(all));
        Map<String, String> firstSpelling = new HashMap<>();
        decoded.replaceAll((raw, same) -> {
            String name = unescaped(new String(bytes(raw), charset));
            String description = unescaped(new String(bytes(descriptions.getOrDefault(raw, "")), charset));
            return firstSpelling.computeIfAbsent(name.toUpperCase(Locale.ROOT), key -> trueName(name, description));
        });
        return stated.isPresent() ? Optional.empty() : Optional.of(Encodings.inferred(charset));
    }

    /** A program that escapes letters has heeded its code page. */
    private static boolean mayBeCyrillic(byte[] names) {
        String raw = new String(names, StandardCharsets.ISO_8859_1);
        return !ESCAPE.matcher(raw).find()
                && Pattern.compile("[\\x80-\\xff]{3}").matcher(raw).find()
                && !Encodings.likeliest(names).equals(Encodings.WESTERN);
    }

    String of(String raw) {
        return decoded.getOrDefault(raw, raw);
    }

    /** A layer's name cannot hold signs such as = and <. A description that differs only in them is the name meant. */
    private static String trueName(String name, String description) {
        String meant = description.replace("^ ", "^").replace("%%%", "%");
        return !meant.isEmpty()
                        && FORBIDDEN
                                .matcher(meant)
                                .replaceAll("")
                                .equals(FORBIDDEN.matcher(name).replaceAll(""))
                ? meant
                : name;
    }

    private static Optional<Charset> charset(String codePage) {
        Matcher numbered = NUMBERED.matcher(codePage);
        return (numbered.matches() ? Stream.of("MS", "cp").map(kind -> kind + numbered.group(2)) : Stream.of(codePage))
                .filter(name -> name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(page -> !page.name().startsWith("UTF"))
                .findFirst();
    }

    /** What could not stand in a project file becomes a question mark. */
    private static String unescaped(String name) {
        return ESCAPE.matcher(name)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? Character.toString(Integer.parseInt(escape.group(1), 16))
                                : new String(
                                        HexFormat.of().parseHex(escape.group(3)),
                                        charset(ASIAN.get(Integer.parseInt(escape.group(2)) - 1))
                                                .orElse(StandardCharsets.US_ASCII))))
                .replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", "?");
    }

    private static byte[] bytes(String raw) {
        return raw.getBytes(StandardCharsets.ISO_8859_1);
    }
}
