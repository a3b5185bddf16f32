package org.scarp.report.formula;

import java.util.List;
import java.util.Optional;

/** A formula as it is typeset. */
public sealed interface Formula {
    /** What a token is, which decides its face and the space around it. */
    enum Kind {
        VARIABLE,
        NUMBER,
        /** A function's name, a unit, an index or prose: upright. */
        WORD,
        /** A sign with no space around it: a leading minus, a prime, a slash. */
        SIGN,
        OPERATOR,
        RELATION,
        /** A comma or semicolon. */
        SEPARATOR,
        /** Σ or ∫, which acts on all the factors after it. */
        SUM,
        /** The gap between two factors. */
        SPACE
    }

    /** A piece of text. */
    record Token(Kind kind, String text) implements Formula {
        static final Token SPACE = new Token(Kind.SPACE, " ");

        /** Whether a line may end before it. */
        public boolean isInfix() {
            return kind == Kind.OPERATOR || kind == Kind.RELATION;
        }
    }

    /** Parts side by side. */
    record Row(List<Formula> parts) implements Formula {}

    /** One part over another. */
    record Fraction(Formula numerator, Formula denominator) implements Formula {}

    /** A root; the degree of a square root is empty. */
    record Root(String degree, Formula body) implements Formula {}

    /** A base with a subscript, a superscript or both. */
    record Scripts(Formula base, Optional<Formula> below, Optional<Formula> above) implements Formula {}

    /** Brackets as high as what they hold. */
    record Brackets(String open, Formula body, String close) implements Formula {}

    /** Empty if the text is not understood as a whole; it is then to be shown as it is. */
    static Optional<Formula> read(String text) {
        return FormulaReader.read(text);
    }

    /** The parts of a row, or else this alone. */
    default List<Formula> parts() {
        return List.of(this);
    }

    static Formula row(List<Formula> parts) {
        return parts.size() == 1 ? parts.get(0) : new Row(List.copyOf(parts));
    }
}
