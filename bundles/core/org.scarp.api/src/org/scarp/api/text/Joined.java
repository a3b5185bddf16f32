package org.scarp.api.text;

import java.util.List;
import java.util.Locale;

record Joined(String separator, List<Text> parts) implements Text {
    @Override
    public String in(Locale locale) {
        return String.join(
                separator, parts.stream().map(part -> part.in(locale)).toList());
    }
}
