package org.scarp.report;

import java.util.stream.Collectors;
import org.scarp.model.file.Markup;
import org.scarp.report.formula.Formula;

/** Writes a formula in MathML Core. */
final class MathMl {
    private MathMl() {}

    /** Browsers break no line inside a formula, so each term is one of its own. */
    static String of(Formula formula) {
        StringBuilder math = new StringBuilder("<math displaystyle=\"true\">");
        for (Formula part : formula.parts()) {
            if (part instanceof Formula.Token token
                    && token.isInfix()
                    && !token.text().matches("[·×/]")) {
                math.append("</math><wbr/><math displaystyle=\"true\">");
            }
            math.append(element(part));
        }
        return math.append("</math>").toString();
    }

    private static String element(Formula formula) {
        if (formula instanceof Formula.Token token) {
            return token(token);
        }
        if (formula instanceof Formula.Fraction fraction) {
            return tag("mfrac", element(fraction.numerator()) + element(fraction.denominator()));
        }
        if (formula instanceof Formula.Root root) {
            return root.degree().isEmpty()
                    ? tag("msqrt", element(root.body()))
                    : tag("mroot", element(root.body()) + tag("mn", root.degree()));
        }
        if (formula instanceof Formula.Scripts scripts) {
            return tag(
                    scripts.above().isEmpty() ? "msub" : scripts.below().isEmpty() ? "msup" : "msubsup",
                    element(scripts.base())
                            + scripts.below().map(MathMl::element).orElse("")
                            + scripts.above().map(MathMl::element).orElse(""));
        }
        if (formula instanceof Formula.Brackets brackets) {
            return tag("mrow", tag("mo", brackets.open()) + element(brackets.body()) + tag("mo", brackets.close()));
        }
        return tag("mrow", formula.parts().stream().map(MathMl::element).collect(Collectors.joining()));
    }

    private static String token(Formula.Token token) {
        String text = Markup.content(token.text());
        return switch (token.kind()) {
            case VARIABLE -> tag("mi", text);
            case NUMBER -> tag("mn", text);
            case WORD, SIGN, SUM -> tag("mtext", text);
            case OPERATOR, RELATION -> "<mo lspace=\".25em\" rspace=\".25em\" stretchy=\"false\">" + text + "</mo>";
            case SEPARATOR -> "<mo lspace=\"0\" rspace=\".3em\">" + text + "</mo>";
            case SPACE -> "<mspace width=\".2em\"></mspace>";
        };
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
