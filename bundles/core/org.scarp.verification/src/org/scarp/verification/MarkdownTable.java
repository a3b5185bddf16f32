package org.scarp.verification;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.text.Text;
import org.scarp.model.file.Markup;

/** A table in Markdown whose cells stay text. */
final class MarkdownTable {
    private MarkdownTable() {}

    /** @param headings separated by "; " */
    static List<String> lines(Locale locale, Text headings, List<List<Text>> rows) {
        String[] columns = headings.in(locale).split("; ");
        return Stream.concat(
                        Stream.of("| " + String.join(" | ", columns) + " |", "|" + "---|".repeat(columns.length)),
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> escape(cell.in(locale)))
                                        .collect(Collectors.joining(" | ", "| ", " |"))))
                .toList();
    }

    static String escape(String text) {
        return Markup.content(text).replaceAll("[\\\\|*`\\[\\]]", "\\\\$0").replace('\n', ' ');
    }
}
