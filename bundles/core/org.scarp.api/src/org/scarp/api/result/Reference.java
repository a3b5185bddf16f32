package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Text;

/**
 * A place in a norm or publication.
 *
 * @param clause the clause, formula or table; may be empty
 */
public record Reference(Text document, Text clause) implements Text {
    @Override
    public String in(Locale locale) {
        String place = clause.in(locale);
        return document.in(locale) + (place.isEmpty() ? "" : ", " + place);
    }
}
