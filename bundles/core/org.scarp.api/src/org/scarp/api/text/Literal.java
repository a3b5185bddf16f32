package org.scarp.api.text;

import java.util.Locale;

record Literal(String text) implements Text {
    @Override
    public String in(Locale locale) {
        return text;
    }
}
