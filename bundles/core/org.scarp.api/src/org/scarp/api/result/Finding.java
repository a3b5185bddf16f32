package org.scarp.api.result;

import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;

/**
 * Something that the engineer should know about an input or a result.
 *
 * @param key identifies the kind of finding in every language
 * @param element the id of the project's element that it concerns
 * @param point where on the section it applies
 */
public record Finding(Severity severity, String key, Text message, Optional<String> element, Optional<Point> point) {
    public static Finding error(Phrase phrase, Object... arguments) {
        return of(Severity.ERROR, phrase, arguments);
    }

    public static Finding warning(Phrase phrase, Object... arguments) {
        return of(Severity.WARNING, phrase, arguments);
    }

    public static Finding note(Phrase phrase, Object... arguments) {
        return of(Severity.NOTE, phrase, arguments);
    }

    public Finding about(String elementId) {
        return new Finding(severity, key, message, Optional.of(elementId), point);
    }

    public Finding at(Point place) {
        return new Finding(severity, key, message, element, Optional.of(place));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    private static Finding of(Severity severity, Phrase phrase, Object... arguments) {
        return new Finding(severity, phrase.key(), phrase.with(arguments), Optional.empty(), Optional.empty());
    }
}
