package org.scarp.report.docx;

import java.util.List;
import org.scarp.model.file.Markup;
import org.scarp.report.formula.Formula;
import org.scarp.report.formula.Formula.Kind;

/**
 * Writes a formula in Office Math, which Word edits. LibreOffice turns it into its own language, where a bare word may
 * be a command and a sign needs its operands, so all but letters, numbers and the common signs go as normal text.
 */
final class OfficeMath {
    private static final String FONT = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

    private static final String NORMAL = "<m:rPr><m:nor/></m:rPr>";

    private OfficeMath() {}

    static String of(Formula formula) {
        return "<m:oMath>" + row(formula) + "</m:oMath>";
    }

    private static String row(Formula formula) {
        List<Formula> parts = formula.parts();
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            xml.append(
                    parts.get(i) instanceof Formula.Token token
                            ? token(token, i > 0 && i + 1 < parts.size())
                            : element(parts.get(i)));
        }
        return xml.toString();
    }

    private static String element(Formula formula) {
        if (formula instanceof Formula.Fraction fraction) {
            return tag("f", tag("num", centred(fraction.numerator())) + tag("den", centred(fraction.denominator())));
        }
        if (formula instanceof Formula.Root root) {
            return tag(
                    "rad",
                    (root.degree().isEmpty()
                                    ? "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>"
                                    : tag("deg", run("", root.degree())))
                            + tag("e", row(root.body())));
        }
        if (formula instanceof Formula.Scripts scripts) {
            return tag(
                    scripts.above().isEmpty() ? "sSub" : scripts.below().isEmpty() ? "sSup" : "sSubSup",
                    tag("e", row(scripts.base()))
                            + scripts.below()
                                    .map(below -> tag("sub", row(below)))
                                    .orElse("")
                            + scripts.above()
                                    .map(above -> tag("sup", row(above)))
                                    .orElse(""));
        }
        if (formula instanceof Formula.Brackets brackets) {
            return tag(
                    "d",
                    tag(
                                    "dPr",
                                    "<m:begChr m:val=\"" + brackets.open() + "\"/><m:endChr m:val=\"" + brackets.close()
                                            + "\"/>")
                            + tag("e", row(brackets.body())));
        }
        return row(formula);
    }

    /** LibreOffice sets to the left what starts with normal text, so something without width comes first. */
    private static String centred(Formula part) {
        String xml = row(part);
        return xml.indexOf(NORMAL) == xml.indexOf("<m:r>") + "<m:r>".length() ? run("", "\u200b") + xml : xml;
    }

    /** @param inner whether something stands on both sides of it */
    private static String token(Formula.Token token, boolean inner) {
        String text = token.text();
        if (token.kind() == Kind.VARIABLE && text.length() == 1
                || token.kind() == Kind.NUMBER && text.matches("\\d+")
                || token.isInfix() && inner && text.matches("[=+−]")) {
            return run("", text);
        }
        return run(
                NORMAL,
                switch (token.kind()) {
                    case OPERATOR, RELATION -> "\u2009" + text + "\u2009";
                    case SEPARATOR -> text + "\u2009";
                    case SPACE -> "\u2009";
                    default -> text;
                });
    }

    private static String run(String properties, String text) {
        return tag("r", properties + FONT + "<m:t xml:space=\"preserve\">" + Markup.content(text) + "</m:t>");
    }

    private static String tag(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }
}
