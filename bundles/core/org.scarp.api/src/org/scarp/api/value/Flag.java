package org.scarp.api.value;

import java.util.Locale;

/** Yes or no. */
public record Flag(boolean value) implements Datum {
    @Override
    public String in(Locale locale) {
        return (value ? Messages.YES : Messages.NO).in(locale);
    }
}
