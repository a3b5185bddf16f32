package org.scarp.report.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of a plain formula.
 *
 * @param spaced whether a space stands before it
 */
record Lexeme(Type type, String text, boolean spaced) {
    /** The first pattern that matches wins. */
    enum Type {
        NUMBER("\\d+(?:[.,]\\d+)?(?:[Ee][+-]\\d+)?|[½¼¾⅓⅔∞]"),
        SUPERSCRIPT("[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵀ]+"),
        SUBSCRIPT("[₀-₎ₐ-ₜᵢ-ᵪⱼ]+"),
        SUM("[Σ∑∏∫∬∮]"),
        UNIT("(?<=\\d )(?:(?:[kMG]Pa|[kM]N|tf|kgf)(?![\\p{L}\\d])|[\\p{IsCyrillic}]+(?=[/·][\\p{IsCyrillic}]))"
                + "(?:[/·][a-z\\p{IsCyrillic}]+[²³]?)*"),
        ROOT("[√∛∜]|sqrt(?=\\()"),
        PREFIX("[∂∇]|Δ(?=[\\p{L}&&[^\\p{Lm}]])"),
        /** A subscript may hold a comma, as in Icr,i; the comma of f(x1,y) is a separator. */
        NAME("[\\p{L}&&[^\\p{Lm}]](?:[\\p{L}\\p{M}\\d∞½&&[^\\p{Lm}]]+(?:,[a-z]{1,3}(?![\\p{L}\\d),(]))?)?"),
        POSTFIX("[′″‴'°%‰!]|(?<=[\\p{L}\\d])\\*(?=$|[\\s),;/^²³])"),
        TIMES("[·⋅×*]"),
        SLASH("/"),
        POWER("\\^"),
        INDEX("_"),
        RELATION("[=<>≤≥≈≠≡→⇒⇔∈∝~]"),
        ADDITION("[-+−–±∓:]"),
        SEPARATOR("[,;…]"),
        OPEN("[(\\[{⌈⌊]"),
        CLOSE("[)\\]}⌉⌋]"),
        BAR("\\|"),
        END("(?!)");

        private final Pattern pattern;

        Type(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    /** The last one is {@link Type#END}. Empty if a character is of no type. */
    static Optional<List<Lexeme>> split(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        boolean spaced = false;
        int at = 0;
        while (at < text.length()) {
            if (Character.isSpaceChar(text.charAt(at))) {
                spaced = true;
                at++;
                continue;
            }
            Optional<Lexeme> next = first(text, at, spaced);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            lexemes.add(next.get());
            at += next.get().text.length();
            spaced = false;
        }
        lexemes.add(new Lexeme(Type.END, "", false));
        return Optional.of(lexemes);
    }

    private static Optional<Lexeme> first(String text, int at, boolean spaced) {
        for (Type type : Type.values()) {
            Matcher match = type.pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
            if (match.lookingAt()) {
                return Optional.of(
                        new Lexeme(type, type == Type.NAME ? Names.leading(match.group()) : match.group(), spaced));
            }
        }
        return Optional.empty();
    }
}
