package org.scarp.model.file;

import java.util.regex.Pattern;

/** Keeps text text in XML, SVG and HTML. A character that XML cannot hold becomes U+FFFD. */
public final class Markup {
    private static final Pattern ILLEGAL =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private Markup() {}

    public static String content(String text) {
        return ILLEGAL.matcher(text)
                .replaceAll("\ufffd")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    /** For a value in double quotes. */
    public static String attribute(String text) {
        return content(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    }
}
