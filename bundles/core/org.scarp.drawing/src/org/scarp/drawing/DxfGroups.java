package org.scarp.drawing;

import java.util.Locale;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Numbers;

/** The text of a DXF file: pairs of a group code and a value. */
final class DxfGroups {
    /** Lower handles are those of the tables and objects that every file has. */
    private static final int FIRST_HANDLE = 0x100;

    private final StringBuilder text = new StringBuilder();
    private int handle = FIRST_HANDLE;

    /** Codes and values in turn. */
    DxfGroups add(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            String code = pairs[i].toString();
            text.append(" ".repeat(Math.max(0, 3 - code.length())))
                    .append(code)
                    .append("\r\n")
                    .append(pairs[i + 1] instanceof Double number ? Numbers.exact(number, Locale.ROOT) : pairs[i + 1])
                    .append("\r\n");
        }
        return this;
    }

    DxfGroups point(int code, Point point) {
        return add(code, point.x(), code + 10, point.y(), code + 20, 0.0);
    }

    /** Starts an entity or a record, under a new handle. */
    DxfGroups start(String type, String owner) {
        return add(0, type, 5, nextHandle(), 330, owner);
    }

    String nextHandle() {
        return Integer.toHexString(handle++).toUpperCase(Locale.ROOT);
    }

    String text() {
        return text.toString();
    }

    /** A value in which CAD will find no escape: it reads {@code \U+} and {@code ^} as such. */
    static String literal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]", " ")
                .replaceAll("\\\\(?=[UuMm]\\+)", "\\\\U+005C")
                .replace("^", "^ ");
    }

    /** In a text that is drawn, {@code %%} is an escape too. */
    static String drawn(String text) {
        return literal(text.contains("%%") ? text.replace("%", "%%%") : text);
    }
}
