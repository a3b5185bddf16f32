package org.scarp.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.scarp.api.text.Numbers;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.support.Schema;

/** Writes one element to a line, in a fixed order, leaving out optional values that are not set. */
final class ProjectWriter {
    private static final String INDENT = "  ";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private ProjectWriter() {}

    static String write(Project project) {
        ProjectWriter writer = new ProjectWriter();
        writer.element(project, "");
        return writer.xml.toString();
    }

    private void element(EObject object, String indent) {
        String tag = Schema.tag(object.eClass());
        xml.append(indent).append('<').append(tag);
        if (object instanceof Project) {
            xml.append(" version=\"").append(ProjectFile.VERSION).append('"');
        }
        String content = "";
        List<String> textElements = new ArrayList<>();
        for (EStructuralFeature feature : Schema.properties(object.eClass())) {
            if (!feature.isRequired() && !object.eIsSet(feature)) {
                continue;
            }
            String text = String.join(
                    " ",
                    Schema.values(object, feature).stream()
                            .map(ProjectWriter::text)
                            .toList());
            String name = feature.getName();
            if (Schema.isXmlContent(feature)) {
                content = Markup.content(text);
            } else if (Schema.isXmlElement(feature)) {
                textElements.add("<" + name + ">" + Markup.content(text) + "</" + name + ">\n");
            } else {
                xml.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(Markup.attribute(text))
                        .append('"');
            }
        }
        if (!content.isEmpty()) {
            xml.append('>').append(content).append("</").append(tag).append(">\n");
        } else if (textElements.isEmpty() && object.eContents().isEmpty()) {
            xml.append("/>\n");
        } else {
            xml.append(">\n");
            textElements.forEach(element -> xml.append(indent).append(INDENT).append(element));
            object.eContents().forEach(child -> element(child, indent + INDENT));
            xml.append(indent).append("</").append(tag).append(">\n");
        }
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number, Locale.ROOT);
        }
        return value instanceof Element element ? element.getId() : value.toString();
    }
}
