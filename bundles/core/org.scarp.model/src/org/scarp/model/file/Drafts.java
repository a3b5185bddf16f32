package org.scarp.model.file;

import java.util.Locale;
import org.scarp.api.template.Draft;
import org.scarp.model.Project;

/** Reads a template's draft as the file that it stands for. */
public final class Drafts {
    private Drafts() {}

    /** The project, with its names in the locale's language. */
    public static Project read(Draft draft, Locale locale) throws FileProblem {
        return ProjectReader.read(xml(draft, locale)).project();
    }

    private static String xml(Draft draft, Locale locale) {
        StringBuilder xml = new StringBuilder("<" + draft.tag());
        draft.attributes()
                .forEach((name, value) -> xml.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(Markup.attribute(value.in(locale)))
                        .append('"'));
        xml.append('>').append(Markup.content(draft.content()));
        draft.children().forEach(child -> xml.append('\n').append(xml(child, locale)));
        return xml.append("</").append(draft.tag()).append('>').toString();
    }
}
