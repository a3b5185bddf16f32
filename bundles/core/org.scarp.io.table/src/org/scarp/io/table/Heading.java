package org.scarp.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;

/**
 * The heading of a column, taken apart.
 *
 * @param text as it is written
 * @param symbol the same without its unit
 * @param unit as it is written, or empty
 * @param marked whether a comma or brackets set the unit off; after a mere space it may be a word of the name
 * @param names the {@linkplain #words words} before the unit, and all of them, since the unit may be none
 */
public record Heading(String text, String symbol, String unit, boolean marked, List<String> names) {
    private static final int LONGEST = 200;
    private static final List<Pattern> MARKED =
            List.of(Pattern.compile("(.*?)[,\\s]*+[(\\[]([^()\\[\\]]++)[)\\]]"), Pattern.compile("(.*),\\s*+([^,]++)"));
    private static final List<Pattern> TRAILING = List.of(
            Pattern.compile("(.+?)\\s*+(?:\\sin\\s|\\sв\\s|/)\\s*+(\\S++)"), Pattern.compile("(.+)[\\s_]([^\\s_]++)"));
    private static final Pattern LIKE_A_UNIT = Pattern.compile(
            "(?iu)(?!(abs|абс|from|to|top|base|sat|от|до|верх|низ|phi|date|дата|угв|rl)\\.?$)(\\p{L}{2,4}\\.?|"
                    + "\\S+/\\S+)");
    private static final Map<String, String> LETTERS = Map.ofEntries(
            Map.entry("φ", "phi"),
            Map.entry("ϕ", "phi"),
            Map.entry("γ", "gamma"),
            Map.entry("ρ", "rho"),
            Map.entry("σ", "sigma"),
            Map.entry("τ", "tau"),
            Map.entry("α", "alpha"),
            Map.entry("β", "beta"),
            Map.entry("δ", "delta"),
            Map.entry("ψ", "psi"),
            Map.entry("ν", "nu"),
            Map.entry("ε", "epsilon"),
            Map.entry("θ", "theta"),
            Map.entry("λ", "lambda"),
            Map.entry("μ", "mu"),
            Map.entry("η", "eta"),
            Map.entry("χ", "chi"),
            Map.entry("ё", "е"),
            Map.entry("№", " no "),
            Map.entry("#", " no "));
    private static final Map<String, String> LOOKALIKES =
            Map.of("с", "c", "х", "x", "у", "y", "е", "e", "н", "h", "к", "k", "т", "t", "ф", "phi", "фи", "phi");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\d]++");

    private Heading(String text, String symbol, String unit, boolean marked) {
        this(
                text,
                symbol,
                unit,
                marked,
                Stream.of(symbol, text).distinct().map(Heading::words).toList());
    }

    public static Heading of(String cell) {
        String text = cell.substring(0, Math.min(cell.length(), LONGEST)).replaceAll("\\s+", " ");
        for (Pattern pattern : MARKED) {
            Matcher parts = pattern.matcher(text);
            if (parts.matches()
                    && (Units.isKnown(parts.group(2))
                            || LIKE_A_UNIT.matcher(parts.group(2).strip()).matches())) {
                return new Heading(text, parts.group(1).strip(), parts.group(2).strip(), true);
            }
        }
        for (Pattern pattern : TRAILING) {
            Matcher parts = pattern.matcher(text);
            if (parts.matches()
                    && Units.isKnown(parts.group(2))
                    && parts.group(2).matches(".{2,}|[mмMМ%°]")) {
                return new Heading(text, parts.group(1), parts.group(2), false);
            }
        }
        return new Heading(text, text, "", false);
    }

    /** Words in lower case with a space between them, and Greek letters spelt out. */
    public static String words(String name) {
        String spelt = name.toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : LETTERS.entrySet()) {
            spelt = spelt.replace(letter.getKey(), letter.getValue());
        }
        return NOT_A_LETTER
                .splitAsStream(spelt)
                .filter(word -> !word.isEmpty())
                .map(word -> LOOKALIKES.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    /** Whether it gives a unit of the same quantity. */
    public boolean isIn(Unit target) {
        return !unit.isEmpty() && Units.factor(unit, target).isPresent();
    }

    /**
     * What the column's numbers are multiplied by to be in a unit.
     *
     * @throws Refusal if the heading has a unit of something else, or an unknown one
     */
    public double factor(Unit target) {
        // A lone letter is more often a symbol than a unit, and a pure number may be a sample of anything.
        if (!isIn(target) && (!marked || unit.matches("[^mмMМ%°]") || target.equals(Unit.ONE))) {
            return 1;
        }
        try {
            return Units.requireFactor(unit, target);
        } catch (Refusal e) {
            throw Refusal.invalidInput(Messages.IN_HEADING, text, e.finding().message());
        }
    }

    /** With the cell below it, which holds the unit or the rest of the name. */
    Heading over(String cell) {
        if (cell.matches("[-–]?")) {
            return this;
        }
        String both = (text + " " + cell).strip();
        if (Units.isKnown(cell)) {
            return new Heading(
                    both,
                    marked ? symbol : text,
                    cell.replaceAll("[()\\[\\]]", "").strip(),
                    true);
        }
        Heading lower = of(cell);
        Heading withUnit = lower.unit.isEmpty() ? this : lower;
        return new Heading(both, (symbol + " " + lower.symbol).strip(), withUnit.unit, withUnit.marked);
    }
}
