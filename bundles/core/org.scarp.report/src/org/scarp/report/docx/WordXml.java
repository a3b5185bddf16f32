package org.scarp.report.docx;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.model.file.Markup;
import org.scarp.report.document.RichText;

/** Pieces of WordprocessingML. Children of a properties element must come in the order of its schema. */
final class WordXml {
    static final String NAMESPACES = " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\""
            + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\""
            + " xmlns:m=\"http://schemas.openxmlformats.org/officeDocument/2006/math\""
            + " xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\""
            + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\""
            + " xmlns:pic=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"";
    static final String TAB = "<w:r><w:tab/></w:r>";
    static final String FIELD_END = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    private WordXml() {}

    static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** The whole of a part. */
    static byte[] part(String root, String content) {
        return format(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<%1$s%2$s>%3$s</%1$s>",
                        root, NAMESPACES, content)
                .getBytes(StandardCharsets.UTF_8);
    }

    static String paragraph(String style, String properties, String content) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + content + "</w:p>";
    }

    static String runs(String text) {
        return runs(RichText.of(text), "");
    }

    /** @param size a run's size element, or nothing */
    static String runs(RichText text, String size) {
        StringBuilder runs = new StringBuilder();
        for (RichText.Span span : text.spans()) {
            runs.append(run(
                    switch (span.style()) {
                        case PLAIN -> size;
                        case ITALIC -> "<w:i/>" + size;
                        case SUBSCRIPT -> size + "<w:vertAlign w:val=\"subscript\"/>";
                        case SUPERSCRIPT -> size + "<w:vertAlign w:val=\"superscript\"/>";
                    },
                    span.text()));
        }
        return runs.toString();
    }

    static String run(String properties, String text) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + Stream.of(text.split("\\r?\\n", -1))
                        .map(line -> "<w:t xml:space=\"preserve\">" + Markup.content(line) + "</w:t>")
                        .collect(Collectors.joining("<w:br/>"))
                + "</w:r>";
    }

    /** What follows, up to {@link #FIELD_END}, is the field's value until the reader works it out. */
    static String fieldStart(String instruction) {
        return "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> " + instruction
                + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>";
    }

    static String field(String instruction, int value) {
        return fieldStart(instruction) + runs(String.valueOf(value)) + FIELD_END;
    }

    static String size(double points) {
        return "<w:sz w:val=\"" + Math.round(2 * points) + "\"/>";
    }

    static long twips(double points) {
        return Math.round(20 * points);
    }
}
