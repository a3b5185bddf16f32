package org.scarp.report.layout;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Picture;
import org.scarp.report.formula.Formula;

/** Typesets formulas in a size. Its constants are shares of that size. */
record MathBoxes(double size) {
    private static final double AXIS = 0.31;
    private static final double GAP = 0.16;
    private static final double RULE = 0.05;
    private static final double SCRIPT = 0.72;
    private static final double SMALLEST_POINTS = 5.5;
    /** How far the font's brackets reach above and below the baseline. */
    private static final double BRACKET_TOP = 0.76;

    private static final double BRACKET_BOTTOM = 0.16;

    Box of(Formula formula) {
        if (formula instanceof Formula.Token token) {
            return token(token);
        }
        if (formula instanceof Formula.Fraction fraction) {
            return fraction(of(fraction.numerator()), of(fraction.denominator()));
        }
        if (formula instanceof Formula.Root root) {
            return root(root.degree(), of(root.body()));
        }
        if (formula instanceof Formula.Scripts scripts) {
            return scripts(scripts);
        }
        if (formula instanceof Formula.Brackets brackets) {
            Box body = of(brackets.body());
            return Box.row(List.of(bracket(brackets.open(), body), body, bracket(brackets.close(), body)));
        }
        return Box.row(formula.parts().stream().map(this::of).toList());
    }

    private Box token(Formula.Token token) {
        Box text = text(token.text(), token.kind() == Formula.Kind.VARIABLE ? Face.MATH_ITALIC : Face.MATH);
        return switch (token.kind()) {
            case OPERATOR -> padded(text, 0.2, 0.2);
            case RELATION -> padded(text, 0.3, 0.3);
            case SEPARATOR -> padded(text, 0, 0.3);
            case SPACE -> Box.gap(0.2 * size);
            case VARIABLE -> padded(text, 0, 0.03);
            case NUMBER, WORD, SIGN, SUM -> text;
        };
    }

    private Box fraction(Box numerator, Box denominator) {
        double width = Math.max(numerator.width(), denominator.width()) + 0.2 * size;
        double axis = -AXIS * size;
        Box bar = new Box(width, 0, 0, (surface, x, y) -> surface.rule(x, y + axis, x + width, y + axis, pen()));
        return padded(
                numerator
                        .aligned(width, 0.5)
                        .moved(0, axis - GAP * size - numerator.descent())
                        .under(bar)
                        .under(denominator.aligned(width, 0.5).moved(0, axis + GAP * size + denominator.ascent())),
                0.08,
                0.08);
    }

    private Box root(String degree, Box body) {
        double top = -body.ascent() - GAP * size;
        double hook = body.descent() - Math.min(0.5 * body.height(), 0.8 * size);
        double width = body.width() + 0.8 * size;
        Box sign = new Box(
                width,
                -top + RULE * size,
                body.descent(),
                (surface, x, y) -> surface.stroke(
                        List.of(List.of(
                                new Point(x, y + hook + 0.08 * size),
                                new Point(x + 0.14 * size, y + hook),
                                new Point(x + 0.34 * size, y + body.descent()),
                                new Point(x + 0.62 * size, y + top),
                                new Point(x + width, y + top))),
                        false,
                        pen()));
        return sign.under(smaller().text(degree, Face.MATH).moved(0, hook - 0.12 * size))
                .under(body.moved(0.7 * size, 0));
    }

    private Box scripts(Formula.Scripts scripts) {
        Box base = of(scripts.base());
        Box below = scripts.below()
                .map(smaller()::of)
                .map(box -> box.moved(0, base.descent() + (scripts.above().isPresent() ? 0.06 * size : 0)))
                .orElse(Box.EMPTY);
        Box above = scripts.above()
                .map(smaller()::of)
                .map(box -> box.moved(0.03 * size, -Math.max(base.ascent() - 0.38 * size, box.descent() + 0.24 * size)))
                .orElse(Box.EMPTY);
        return Box.row(List.of(base, below.under(above)));
    }

    /** Around a fraction, the font's bracket is stretched. */
    private Box bracket(String sign, Box body) {
        Box glyph = text(sign, Face.MATH);
        if (body.height() < 1.6 * size) {
            return glyph;
        }
        double stretch = body.height() / ((BRACKET_TOP + BRACKET_BOTTOM) * size);
        return new Box(
                1.1 * glyph.width(),
                body.ascent(),
                body.descent(),
                (surface, x, y) -> surface.transformed(
                        x,
                        y + body.descent() - BRACKET_BOTTOM * size * stretch,
                        1.1,
                        stretch,
                        () -> glyph.paint(surface, 0, 0)));
    }

    private MathBoxes smaller() {
        return new MathBoxes(Math.max(SMALLEST_POINTS, SCRIPT * size));
    }

    private Box text(String text, Face face) {
        return Box.of(new TextRun(text, face, size, Paper.INK));
    }

    private Box padded(Box box, double left, double right) {
        return Box.row(List.of(Box.gap(left * size), box, Box.gap(right * size)));
    }

    private Picture.Pen pen() {
        return Picture.Pen.solid(Paper.INK, RULE * size);
    }
}
