package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scarp.report.formula.Formula;
import org.scarp.report.formula.Formula.Kind;
import org.scarp.report.formula.Formula.Token;

/** Breaks a formula into lines: at its relations if that is enough, else at its terms, else at its factors. */
public final class FormulaLines {
    private static final List<Predicate<Token>> BREAKS = List.of(
            token -> token.kind() == Kind.RELATION,
            token -> token.isInfix() && !token.text().matches("[·⋅×/]"),
            token -> token.isInfix() || token.kind() == Kind.SEPARATOR || token.kind() == Kind.SPACE);

    private final MathBoxes boxes;
    private final double width;
    private final List<Formula> lines = new ArrayList<>();
    private final List<Formula> line = new ArrayList<>();

    private FormulaLines(double size, double width) {
        boxes = new MathBoxes(size);
        this.width = width;
    }

    /** None, if some part can in no way be made to fit. */
    public static List<Formula> of(Formula formula, double size, double width) {
        FormulaLines breaker = new FormulaLines(size, width);
        breaker.add(breaker.unfolded(formula.parts()), 0);
        breaker.lines.add(Formula.row(breaker.line));
        return breaker.lines.stream().allMatch(each -> breaker.fits(List.of(each), 1)) ? breaker.lines : List.of();
    }

    private void add(List<Formula> parts, int level) {
        int start = 0;
        for (int end = 1; end <= parts.size(); end++) {
            if (end == parts.size()
                    || parts.get(end) instanceof Token token
                            && BREAKS.get(level).test(token)) {
                place(parts.subList(start, end), level);
                start = end;
            }
        }
    }

    private void place(List<Formula> piece, int level) {
        if (!line.isEmpty()
                && !fits(Stream.concat(line.stream(), piece.stream()).toList(), 1)) {
            // A short left side keeps the start of a right side that has to be broken anyway.
            if (fits(piece, 1) || level + 1 == BREAKS.size() || !fits(line, 0.3)) {
                lines.add(Formula.row(line));
                line.clear();
            }
        }
        if (fits(piece, 1) || level + 1 == BREAKS.size()) {
            line.addAll(piece);
        } else {
            add(piece, level + 1);
        }
    }

    /** A fraction, root or bracket that is wider than a line is written out in brackets that can be broken. */
    private List<Formula> unfolded(List<Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        for (Formula part : parts) {
            if (fits(List.of(part), 0.93)) {
                flat.add(part);
            } else if (part instanceof Formula.Brackets brackets) {
                flat.addAll(enclosed(brackets.open(), brackets.body(), brackets.close()));
            } else if (part instanceof Formula.Fraction fraction) {
                flat.addAll(enclosed("[", fraction.numerator(), "]"));
                flat.add(new Token(Kind.OPERATOR, "/"));
                flat.addAll(enclosed("[", fraction.denominator(), "]"));
            } else if (part instanceof Formula.Root root && root.degree().isEmpty()) {
                flat.addAll(enclosed("√(", root.body(), ")"));
            } else if (part instanceof Formula.Scripts scripts && scripts.base() instanceof Formula.Brackets) {
                flat.addAll(unfolded(List.of(scripts.base())));
                flat.add(new Formula.Scripts(flat.remove(flat.size() - 1), scripts.below(), scripts.above()));
            } else {
                flat.addAll(part instanceof Formula.Row row ? unfolded(row.parts()) : List.of(part));
            }
        }
        return flat;
    }

    private List<Formula> enclosed(String open, Formula body, String close) {
        List<Formula> parts = new ArrayList<>(unfolded(body.parts()));
        parts.add(0, new Token(Kind.WORD, open));
        parts.add(new Token(Kind.WORD, close));
        return parts;
    }

    private boolean fits(List<Formula> parts, double share) {
        return boxes.of(new Formula.Row(parts)).width() <= share * width;
    }
}
