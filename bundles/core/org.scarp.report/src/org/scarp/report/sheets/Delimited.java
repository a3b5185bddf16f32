package org.scarp.report.sheets;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Translations;
import org.scarp.report.document.Block;

/** Tables as text that a spreadsheet of the language reads: in Russian with semicolons and decimal commas. */
public final class Delimited {
    private Delimited() {}

    public static byte[] csv(Block.Grid table, Locale locale) {
        return csv(fields(table, locale), locale);
    }

    /** With a byte-order mark, without which Excel does not take UTF-8. Texts must have passed {@link #text}. */
    public static byte[] csv(List<List<String>> rows, Locale locale) {
        return ("\ufeff" + join(rows, Translations.isRussian(locale) ? ";" : ",", "\r\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** For the clipboard: tabs between cells, and a line to a row. */
    public static String tabs(Block.Grid table, Locale locale) {
        return join(
                fields(table, locale).stream()
                        .map(row -> row.stream()
                                .map(cell -> cell.replaceAll("[\t\r\n]", " "))
                                .toList())
                        .toList(),
                "\t",
                "\n");
    }

    /** A text that a spreadsheet will not take for a formula. */
    public static String text(String cell) {
        return cell.matches("(?s)\\s*[=+@-].*") ? "'" + cell : cell;
    }

    private static List<List<String>> fields(Block.Grid table, Locale locale) {
        return table.lines().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.number().isPresent()
                                ? Numbers.exact(cell.number().getAsDouble(), locale)
                                : text(cell.plain()))
                        .toList())
                .toList();
    }

    /** A cell with any of the usual dividers is quoted, since the reader may split at another one than ours. */
    private static String join(List<List<String>> rows, String divider, String end) {
        Pattern quoted = Pattern.compile(divider.equals("\t") ? "^\"" : "[\"\r\n\t;" + divider + "]|,\\s*[=+@-]");
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoted.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(Collectors.joining(divider, "", end)))
                .collect(Collectors.joining());
    }
}
