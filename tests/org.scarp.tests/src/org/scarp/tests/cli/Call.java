package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Stream;
import org.scarp.cli.Cli;

/** One call of the command line, made in this process. */
public record Call(int status, String out, String err) {
    public static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        Locale.ENGLISH,
                        (source, locale) -> out.write("workbench " + source))
                .run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertFalse((out.toString() + err).contains("\tat "), "a stack trace");
        return new Call(status, out.toString(), err.toString());
    }

    /** Standard output, which must be one JSON value, at a path of keys and indices. */
    public JsonElement json(Object... path) {
        JsonElement element = JsonParser.parseString(out);
        for (Object step : path) {
            element = step instanceof Integer index
                    ? element.getAsJsonArray().get(index)
                    : element.getAsJsonObject().get((String) step);
        }
        return element;
    }
}
