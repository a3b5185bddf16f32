package org.scarp.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;

/**
 * The cells of one table, whether from a text or a workbook.
 *
 * @param name of the workbook's sheet, else empty
 * @param loose whether commas or spaces divide the cells, so that a number may have fallen in two
 */
public record DataSheet(String name, List<DataRow> rows, Notation notation, boolean loose) {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[;,\\t]*\n");

    /** Where a text comes from, which decides what a comma and a bar are. */
    public enum Origin {
        /** {@code 12,5} alone on a line is two cells, if one will not do. */
        FILE,
        /** The same, but not in Russian, where a single column of fractions may have been copied by mistake. */
        CLIPBOARD,
        /** It is one number, and {@code |} ends a row. */
        TYPED
    }

    /**
     * Finds the separator and the decimal mark, and drops empty rows.
     *
     * @param single whether one column will do
     * @throws Refusal if the table is beyond the limits
     */
    public static DataSheet of(String content, Origin origin, boolean single, Locale locale) {
        String text = content.replace("\ufeff", "")
                .replace("\u001a", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        Matcher declared = DECLARED.matcher(text);
        boolean typed = origin == Origin.TYPED;
        boolean russian = Translations.isRussian(locale);
        char separator;
        if (declared.lookingAt()) {
            separator = declared.group(1).charAt(0);
            text = text.substring(declared.end() - 1);
        } else {
            separator = new Separators(text, typed).find(single, origin == Origin.FILE || !typed && !russian);
        }
        List<DataRow> rows = new Splitter(text, separator, typed).rows();
        return new DataSheet(
                "",
                rows,
                Notation.of(rows, russian || separator == ';'),
                separator == ',' || separator == Splitter.SPACES);
    }
}
