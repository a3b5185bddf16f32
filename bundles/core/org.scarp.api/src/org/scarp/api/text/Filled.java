package org.scarp.api.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pattern with its arguments. Braces and quotes inside an argument stay text. */
record Filled(Text pattern, List<Object> arguments) implements Text {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,2})}");

    @Override
    public String in(Locale locale) {
        return PLACEHOLDER.matcher(pattern.in(locale)).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(index < arguments.size() ? show(arguments.get(index), locale) : "?");
        });
    }

    private static String show(Object argument, Locale locale) {
        if (argument instanceof Text text) {
            return text.in(locale);
        }
        return argument instanceof Double number ? Numbers.brief(number, locale) : argument.toString();
    }
}
