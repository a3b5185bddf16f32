package org.scarp.report.document;

import java.util.OptionalDouble;

/**
 * A cell of a table.
 *
 * @param number the unrounded value, for spreadsheets. A name has none, even if it looks like a number.
 */
public record Cell(RichText text, OptionalDouble number) {
    public static Cell of(String text) {
        return of(RichText.of(text));
    }

    public static Cell of(RichText text) {
        return new Cell(text, OptionalDouble.empty());
    }

    public static Cell of(String digits, double number) {
        return new Cell(RichText.of(digits), OptionalDouble.of(number));
    }

    public String plain() {
        return text.plain();
    }

    /** A number, or the blank or dash that stands for a missing one. */
    boolean suitsNumbers() {
        return number.isPresent() || plain().isEmpty() || plain().equals("–");
    }
}
