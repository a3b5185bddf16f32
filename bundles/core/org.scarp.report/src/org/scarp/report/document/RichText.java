package org.scarp.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.report.formula.Formula;

/**
 * A line of text in which symbols have their subscripts.
 *
 * @param plain the same as it was written, for formats without styles
 */
public record RichText(String plain, List<Span> spans) {
    /** How a span is set. */
    public enum Style {
        PLAIN,
        ITALIC,
        SUBSCRIPT,
        SUPERSCRIPT
    }

    /** Text of one style. */
    public record Span(String text, Style style) {}

    public static RichText of(String text) {
        return new RichText(text, List.of(new Span(text, Style.PLAIN)));
    }

    /** A method's symbol, set as in its formulas, or as it is written if it does not fit on one line. */
    public static RichText symbol(String symbol) {
        List<Span> spans = new ArrayList<>();
        return Formula.read(symbol)
                        .filter(formula -> flatten(formula, Style.PLAIN, spans))
                        .isPresent()
                ? new RichText(symbol, List.copyOf(spans))
                : of(symbol);
    }

    public RichText then(RichText more) {
        return new RichText(
                plain + more.plain,
                Stream.concat(spans.stream(), more.spans.stream()).toList());
    }

    public RichText then(String more) {
        return then(of(more));
    }

    private static boolean flatten(Formula formula, Style style, List<Span> spans) {
        if (formula instanceof Formula.Token token) {
            String text = token.isInfix()
                    ? " " + token.text() + " "
                    : token.kind() == Formula.Kind.SEPARATOR ? token.text() + " " : token.text();
            return spans.add(new Span(
                    text, style == Style.PLAIN && token.kind() == Formula.Kind.VARIABLE ? Style.ITALIC : style));
        }
        if (formula instanceof Formula.Row row) {
            return row.parts().stream().allMatch(part -> flatten(part, style, spans));
        }
        if (formula instanceof Formula.Brackets brackets) {
            return spans.add(new Span(brackets.open(), style))
                    && flatten(brackets.body(), style, spans)
                    && spans.add(new Span(brackets.close(), style));
        }
        return formula instanceof Formula.Scripts scripts
                && style == Style.PLAIN
                && flatten(scripts.base(), style, spans)
                && scripts.below().stream().allMatch(below -> flatten(below, Style.SUBSCRIPT, spans))
                && scripts.above().stream().allMatch(above -> flatten(above, Style.SUPERSCRIPT, spans));
    }
}
