package org.scarp.api.value;

import java.util.Locale;

/** A cell that has no value. */
public record Blank() implements Datum {
    @Override
    public String in(Locale locale) {
        return "–";
    }
}
