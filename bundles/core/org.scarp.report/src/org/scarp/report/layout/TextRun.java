package org.scarp.report.layout;

/** Text that its face can show. A face that lacks a character gives way to the regular one, and that to U+FFFD. */
public record TextRun(String text, Face face, double size, int colour) {
    public TextRun {
        Face wanted = face;
        if (text.codePoints().anyMatch(point -> !wanted.glyph(point).exists())) {
            face = Face.REGULAR;
            StringBuilder shown = new StringBuilder();
            text.codePoints()
                    .map(point ->
                            Face.REGULAR.glyph(point).exists() ? point : Character.isISOControl(point) ? ' ' : 0xfffd)
                    .forEach(shown::appendCodePoint);
            text = shown.toString();
        }
    }

    public double width() {
        return size
                * text.codePoints()
                        .mapToDouble(point -> face.glyph(point).advance())
                        .sum();
    }
}
