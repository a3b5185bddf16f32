package org.scarp.api.value;

import java.util.Locale;
import org.scarp.api.text.Text;

/** Free text, such as a name. */
public record Words(Text text) implements Datum {
    public static Words of(String literal) {
        return new Words(Text.of(literal));
    }

    @Override
    public String in(Locale locale) {
        return text.in(locale);
    }
}
