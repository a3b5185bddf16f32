package org.scarp.engine.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Phrase;
import org.scarp.model.Element;
import org.scarp.model.support.Labels;

/** Collects findings, each tied to the element that it names. */
final class Findings {
    private final Set<Finding> found = new LinkedHashSet<>();

    /** The phrase takes the element as {0}, and the other arguments after it. */
    void error(Element element, Phrase phrase, Object... arguments) {
        add(Finding.error(phrase, named(element, arguments)), element, arguments);
    }

    void warning(Element element, Phrase phrase, Object... arguments) {
        add(Finding.warning(phrase, named(element, arguments)), element, arguments);
    }

    void note(Element element, Phrase phrase, Object... arguments) {
        add(Finding.note(phrase, named(element, arguments)), element, arguments);
    }

    void addAll(List<Finding> findings) {
        found.addAll(findings);
    }

    boolean hasErrors() {
        return found.stream().anyMatch(Finding::isError);
    }

    List<Finding> list() {
        return List.copyOf(found);
    }

    /** A point among the arguments is the finding's place. */
    private void add(Finding finding, Element element, Object... arguments) {
        Finding about = finding.about(element.getId());
        found.add(Stream.of(arguments)
                .filter(Point.class::isInstance)
                .findFirst()
                .map(point -> about.at((Point) point))
                .orElse(about));
    }

    private static Object[] named(Element element, Object... arguments) {
        return Stream.concat(Stream.of(Labels.element(element)), Stream.of(arguments))
                .toArray();
    }
}
