package org.scarp.report.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.report.formula.Formula.Brackets;
import org.scarp.report.formula.Formula.Fraction;
import org.scarp.report.formula.Formula.Kind;
import org.scarp.report.formula.Formula.Root;
import org.scarp.report.formula.Formula.Scripts;
import org.scarp.report.formula.Formula.Token;
import org.scarp.report.formula.Lexeme.Type;

/**
 * Reads a plain formula. Typesetting must never change a formula's meaning, so a slash becomes a fraction bar only
 * where it can be read in one way: {@code a / b c} keeps its slash.
 */
final class FormulaReader {
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 40;
    private static final String OPENING = "([{⌈⌊|";
    private static final String CLOSING = ")]}⌉⌋|";

    private final List<Lexeme> lexemes;
    private final boolean hasDifferentials;
    private int position;
    private int depth;
    private boolean insideBars;

    /** The text is no formula that this reader knows. */
    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private FormulaReader(List<Lexeme> lexemes, boolean hasDifferentials) {
        this.lexemes = lexemes;
        this.hasDifferentials = hasDifferentials;
    }

    static Optional<Formula> read(String text) {
        Optional<List<Lexeme>> lexemes = text.length() > LONGEST ? Optional.empty() : Lexeme.split(text);
        if (lexemes.isEmpty()) {
            return Optional.empty();
        }
        FormulaReader reader = new FormulaReader(
                lexemes.get(), text.matches("(?s).*([∫∬∮]|(?<!\\p{L})d\\p{L} ?/ ?d[xyztrθ](?![\\p{L}\\d])).*"));
        try {
            Formula whole = reader.sequence();
            return reader.peek().type() == Type.END ? Optional.of(whole) : Optional.empty();
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    /** Terms and the signs between them, up to a closing bracket. */
    private Formula sequence() throws Unreadable {
        List<Formula> parts = new ArrayList<>();
        while (true) {
            Lexeme next = peek();
            boolean leading = parts.isEmpty() || !isOperand(parts.get(parts.size() - 1));
            if (next.type() == Type.ADDITION) {
                parts.add(new Token(leading ? Kind.SIGN : Kind.OPERATOR, minus(take().text())));
            } else if (next.type() == Type.RELATION || next.type() == Type.NAME && Names.isProse(next.text())) {
                parts.add(new Token(Kind.RELATION, take().text()));
            } else if (next.type() == Type.SEPARATOR) {
                parts.add(new Token(Kind.SEPARATOR, take().text()));
            } else if (startsFactor(leading)) {
                parts.addAll(term());
            } else if (parts.isEmpty()) {
                throw new Unreadable();
            } else {
                return Formula.row(parts);
            }
        }
    }

    /** Factors that are multiplied and divided. */
    private List<Formula> term() throws Unreadable {
        List<Formula> chain = new ArrayList<>(List.of(cluster()));
        int numerator = 0;
        while (true) {
            Formula last = chain.get(chain.size() - 1);
            if (peek().type() == Type.TIMES) {
                chain.add(new Token(Kind.OPERATOR, take().text().replace('*', '·')));
                numerator = last instanceof Fraction ? chain.size() : numerator;
            } else if (peek().type() == Type.SLASH && isOperand(last)) {
                divide(chain, numerator);
            } else if (startsFactor(!isOperand(last) || isSum(last))) {
                if (isOperand(last)) {
                    chain.add(Token.SPACE);
                }
                chain.add(cluster());
            } else {
                return chain;
            }
        }
    }

    private void divide(List<Formula> chain, int numerator) throws Unreadable {
        boolean spaced = take().spaced();
        Token slash = new Token(spaced ? Kind.OPERATOR : Kind.SIGN, "/");
        if (!startsFactor(true)) {
            chain.add(slash);
            return;
        }
        List<Formula> below = new ArrayList<>(List.of(cluster()));
        boolean summed = isSum(below.get(0));
        while (summed && startsFactor(below.size() == 1)) {
            below.add(Token.SPACE);
            below.add(cluster());
        }
        Formula denominator = Formula.row(below);
        // In Σ a / b the divisor may differ from term to term, so the sum stays before the fraction.
        int from = numerator;
        for (int i = from; i < chain.size() && !holdsSum(denominator); i++) {
            from = isSum(chain.get(i)) ? i + 2 : from;
        }
        boolean open = startsFactor(false)
                || chain.stream().anyMatch(FormulaReader::isProduct)
                || peek().type() == Type.SLASH && (summed || !peek().spaced())
                || peek().type() == Type.TIMES && (summed || spaced && !peek().spaced());
        boolean bracketed = chain.get(chain.size() - 1) instanceof Brackets && denominator instanceof Brackets;
        if (open || from >= chain.size() || !spaced && !bracketed) {
            chain.add(slash);
            chain.addAll(below);
        } else {
            List<Formula> above = chain.subList(from, chain.size());
            Formula fraction = new Fraction(bare(Formula.row(above)), bare(denominator));
            above.clear();
            chain.add(fraction);
        }
    }

    /** Factors with no space between them, as in 2g or f(x). */
    private Formula cluster() throws Unreadable {
        List<Formula> parts = new ArrayList<>(List.of(factor()));
        while (!isSum(parts.get(0)) && !peek().spaced() && peek().type() != Type.SUM && startsFactor(false)) {
            parts.add(factor());
        }
        return Formula.row(parts);
    }

    private Formula factor() throws Unreadable {
        if (++depth > DEEPEST || !startsFactor(true)) {
            throw new Unreadable();
        }
        Lexeme first = take();
        Formula factor =
                switch (first.type()) {
                    case NUMBER -> number(first.text());
                    case SUM -> scripted(new Token(Kind.SUM, first.text()));
                    case PREFIX -> Formula.row(List.of(new Token(Kind.WORD, first.text()), factor()));
                    case ROOT -> root(first.text());
                    case NAME -> Names.isFunction(first.text()) ? function(first.text()) : scripted(name(first.text()));
                    default -> scripted(brackets(first.text()));
                };
        depth--;
        return factor;
    }

    private Formula number(String digits) throws Unreadable {
        Formula number = scripted(new Token(Kind.NUMBER, digits));
        return peek().type() == Type.UNIT
                ? Formula.row(List.of(number, Token.SPACE, scripted(new Token(Kind.WORD, take().text()))))
                : number;
    }

    private Formula name(String name) {
        if (hasDifferentials && Names.isDifferential(name)) {
            return Formula.row(List.of(new Token(Kind.WORD, "d"), new Token(Kind.VARIABLE, name.substring(1))));
        }
        return peek().type() == Type.INDEX ? new Token(Kind.VARIABLE, name) : Names.symbol(name);
    }

    /** A power after the bracket of √(a)² is outside the root. */
    private Formula root(String sign) throws Unreadable {
        String degree = sign.equals("∛") ? "3" : sign.equals("∜") ? "4" : "";
        if (peek().type() == Type.OPEN) {
            Formula root = new Root(degree, bare(brackets(take().text())));
            return peek().type() == Type.SUPERSCRIPT || peek().type() == Type.POWER
                    ? scripted(new Brackets("(", root, ")"))
                    : root;
        }
        if (peek().type() == Type.SUM) {
            throw new Unreadable();
        }
        return new Root(degree, factor());
    }

    private Formula function(String name) throws Unreadable {
        if (Names.isReduction(name) && peek().type() != Type.OPEN) {
            return scripted(new Token(Kind.SUM, name));
        }
        Formula head = scripted(new Token(Kind.WORD, name));
        if (peek().type() == Type.SUM || !startsFactor(peek().spaced() && !insideBars)) {
            return head;
        }
        return peek().type() == Type.OPEN
                ? Formula.row(List.of(head, factor()))
                : Formula.row(List.of(head, Token.SPACE, cluster()));
    }

    private Formula brackets(String open) throws Unreadable {
        boolean outer = insideBars;
        insideBars = open.equals("|");
        Formula body = sequence();
        insideBars = outer;
        String close = String.valueOf(CLOSING.charAt(OPENING.indexOf(open)));
        if (!take().text().equals(close)) {
            throw new Unreadable();
        }
        return new Brackets(open, body, close);
    }

    /** Adds the primes, subscripts and powers that follow a base without a space. */
    private Formula scripted(Formula start) throws Unreadable {
        Scripts whole = start instanceof Scripts known ? known : new Scripts(start, Optional.empty(), Optional.empty());
        while (!peek().spaced() || peek().type() == Type.POWER) {
            Type type = peek().type();
            if (type == Type.POSTFIX && whole.above().isEmpty()) {
                Formula primed = Formula.row(
                        List.of(whole.base(), new Token(Kind.SIGN, take().text().replace('\'', '′'))));
                boolean indexed = peek().type() == Type.NAME
                        && !peek().spaced()
                        && whole.below().isEmpty()
                        && !(start instanceof Token token && token.kind() == Kind.NUMBER);
                whole = new Scripts(primed, indexed ? Optional.of(index()) : whole.below(), Optional.empty());
            } else if (type == Type.SUBSCRIPT || type == Type.INDEX) {
                List<Formula> below = new ArrayList<>(whole.below().stream().toList());
                below.add(index());
                whole = new Scripts(whole.base(), Optional.of(Formula.row(below)), whole.above());
            } else if ((type == Type.SUPERSCRIPT || type == Type.POWER)
                    && whole.above().isEmpty()) {
                whole = new Scripts(whole.base(), whole.below(), Optional.of(power()));
            } else {
                break;
            }
        }
        return whole.below().isEmpty() && whole.above().isEmpty() ? whole.base() : whole;
    }

    private Formula index() throws Unreadable {
        if (peek().type() == Type.INDEX) {
            take();
        }
        Lexeme index = take();
        return switch (index.type()) {
            case NAME, NUMBER -> new Token(Kind.WORD, index.text());
            case SUBSCRIPT -> new Token(Kind.WORD, lowered(index.text()));
            case OPEN -> bare(brackets(index.text()));
            default -> throw new Unreadable();
        };
    }

    private Formula power() throws Unreadable {
        Lexeme sign = take();
        if (sign.type() == Type.SUPERSCRIPT) {
            return new Token(Kind.WORD, lowered(sign.text()));
        }
        return peek().type() == Type.ADDITION
                ? Formula.row(List.of(new Token(Kind.SIGN, minus(take().text())), factor()))
                : bare(factor());
    }

    /** @param awaited whether an operand must come next, so that a bar opens rather than closes */
    private boolean startsFactor(boolean awaited) {
        return switch (peek().type()) {
            case NUMBER, SUM, PREFIX, ROOT, OPEN -> true;
            case NAME -> !Names.isProse(peek().text());
            case BAR -> awaited || !insideBars;
            default -> false;
        };
    }

    private Lexeme peek() {
        return lexemes.get(position);
    }

    private Lexeme take() {
        Lexeme next = peek();
        position = Math.min(position + 1, lexemes.size() - 1);
        return next;
    }

    /** Without the brackets that only group. Those of [K] are part of a symbol. */
    private static Formula bare(Formula formula) {
        return formula instanceof Brackets brackets
                        && ("({".contains(brackets.open())
                                || brackets.open().equals("[")
                                        && brackets.body().parts().stream()
                                                .anyMatch(part -> part instanceof Token token && token.isInfix()))
                ? brackets.body()
                : formula;
    }

    private static boolean isOperand(Formula part) {
        return !(part instanceof Token token)
                || !token.isInfix() && token.kind() != Kind.SEPARATOR && token.kind() != Kind.SIGN;
    }

    private static boolean isSum(Formula part) {
        return part instanceof Scripts scripts
                ? isSum(scripts.base())
                : part instanceof Token token && token.kind() == Kind.SUM;
    }

    /** Unlike a sum, a product changes with the place of its divisor. */
    private static boolean isProduct(Formula part) {
        return part instanceof Scripts scripts
                ? isProduct(scripts.base())
                : part instanceof Token token && token.text().matches("[∏Π]");
    }

    private static boolean holdsSum(Formula part) {
        if (part instanceof Brackets brackets) {
            return holdsSum(brackets.body());
        }
        return part instanceof Formula.Row row ? row.parts().stream().anyMatch(FormulaReader::holdsSum) : isSum(part);
    }

    private static String minus(String sign) {
        return sign.replace('-', '−').replace('–', '−');
    }

    private static String lowered(String script) {
        return Normalizer.normalize(script, Normalizer.Form.NFKC);
    }
}
