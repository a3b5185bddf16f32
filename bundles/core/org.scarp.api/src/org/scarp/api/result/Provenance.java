package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Text;

/**
 * Where a method comes from, and how far it can be credited to its source.
 *
 * @param remark what was reconstructed, substituted or decided; may be empty
 */
public record Provenance(Origin origin, Reference source, Text remark) implements Text {
    @Override
    public String in(Locale locale) {
        return (source.in(locale) + ". " + origin.in(locale) + ". " + remark.in(locale)).strip();
    }
}
