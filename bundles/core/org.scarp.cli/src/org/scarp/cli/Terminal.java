package org.scarp.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scarp.api.text.Text;

/** Where a command writes: answers to standard output, as text or as one JSON value, and problems to standard error. */
record Terminal(PrintWriter out, PrintWriter err, Locale locale, boolean json) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n]]");

    /** A line of readable output, which {@code --json} leaves out. */
    void print(String pattern, Object... arguments) {
        if (!json) {
            out.println(plain(Text.format(pattern, arguments)).stripTrailing());
        }
    }

    /** Rows in aligned columns. */
    void printColumns(String indent, List<List<Text>> rows) {
        List<List<String>> cells =
                rows.stream().map(row -> row.stream().map(this::plain).toList()).toList();
        int[] widths = IntStream.range(0, cells.isEmpty() ? 0 : cells.get(0).size())
                .map(column -> cells.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : cells) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            print("{0}", line);
        }
    }

    void printJson(Supplier<JsonElement> value) {
        if (json) {
            out.println(new GsonBuilder()
                    .disableHtmlEscaping()
                    .serializeNulls()
                    .create()
                    .toJson(value.get()));
        }
    }

    void complain(Text message) {
        out.flush();
        err.println("scarp: " + plain(message));
        err.flush();
    }

    /** A name from a file must not steer the terminal. */
    private String plain(Text text) {
        return CONTROL.matcher(text.in(locale)).replaceAll(" ");
    }
}
