package org.scarp.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Schema;

/** Builds the model from tags. Anything that the model does not define is an error; letter case of names is free. */
final class ProjectReader implements XmlScanner.Listener {
    private static final String VERSION = "version";
    private static final Pattern ID = Pattern.compile("\\S+");

    /** Fifteen sections of the most vertices that one may have. */
    private static final int MOST_ELEMENTS = 300_000;

    private final Project project = ScarpFactory.eINSTANCE.createProject();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private int count;

    /**
     * An element that is being read, and the feature that takes its text. Only the object's own element has children.
     */
    private record Open(EObject object, String tag, Optional<EStructuralFeature> text, boolean hasChildren) {}

    /** A reference, which is resolved when all ids are known. */
    private record Link(EObject owner, EReference reference, String ids, int line) {}

    private ProjectReader() {}

    static ProjectFile read(String text) throws FileProblem {
        if (text.isBlank()) {
            throw FileProblem.at(0, Messages.EMPTY);
        }
        ProjectReader reader = new ProjectReader();
        XmlScanner.scan(text, reader);
        for (Link link : reader.links) {
            reader.resolve(link);
        }
        return new ProjectFile(reader.project, Map.copyOf(reader.lines));
    }

    @Override
    public void start(XmlScanner.Tag tag) throws FileProblem {
        if (open.isEmpty()) {
            checkRoot(tag);
            begin(project, tag);
            return;
        }
        if (++count > MOST_ELEMENTS) {
            throw FileProblem.at(tag.line(), Messages.TOO_MANY_ELEMENTS, MOST_ELEMENTS);
        }
        Open parent = open.getFirst();
        List<String> allowed = new ArrayList<>();
        List<EStructuralFeature> features =
                parent.hasChildren() ? parent.object().eClass().getEAllStructuralFeatures() : List.of();
        for (EStructuralFeature feature : features) {
            if (feature instanceof EReference containment && containment.isContainment()) {
                for (EClass type : Schema.childTypes(containment)) {
                    allowed.add(Schema.tag(type));
                    if (Schema.tag(type).equalsIgnoreCase(tag.name())) {
                        EObject child = EcoreUtil.create(type);
                        Schema.children(parent.object(), containment).add(child);
                        begin(child, tag);
                        return;
                    }
                }
            } else if (Schema.isXmlElement(feature)) {
                allowed.add(feature.getName());
                if (feature.getName().equalsIgnoreCase(tag.name())) {
                    beginText(parent.object(), feature, tag);
                    return;
                }
            }
        }
        throw FileProblem.at(tag.line(), Messages.UNKNOWN_ELEMENT, tag.name(), parent.tag(), list(allowed));
    }

    @Override
    public void text(String content, int line) throws FileProblem {
        Open current = open.getFirst();
        if (current.text().isPresent()) {
            current.object().eSet(current.text().get(), content);
        } else if (!content.isBlank()) {
            throw FileProblem.at(line, Messages.STRAY_TEXT, AttributeValues.excerpt(content), current.tag());
        }
    }

    @Override
    public void end() {
        open.pop();
    }

    /** The version is checked before all else, since a newer file may hold anything. */
    private static void checkRoot(XmlScanner.Tag tag) throws FileProblem {
        if (!tag.name().equalsIgnoreCase(Schema.tag(ScarpPackage.Literals.PROJECT))) {
            throw FileProblem.at(tag.line(), Messages.NOT_A_PROJECT, tag.name());
        }
        String name = tag.attributes().keySet().stream()
                .filter(VERSION::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> FileProblem.at(tag.line(), Messages.MISSING_ATTRIBUTE, VERSION, tag.name()));
        String version = tag.attributes().getOrDefault(name, "").strip();
        double number = Numbers.parse(version, Locale.ROOT).orElse(0);
        if (number != ProjectFile.VERSION) {
            throw FileProblem.at(
                    tag.lineOf(name),
                    number > ProjectFile.VERSION ? Messages.NEWER_VERSION : Messages.UNKNOWN_VERSION,
                    AttributeValues.excerpt(version),
                    ProjectFile.VERSION);
        }
    }

    private void beginText(EObject owner, EStructuralFeature feature, XmlScanner.Tag tag) throws FileProblem {
        if (owner.eIsSet(feature)) {
            throw FileProblem.at(tag.line(), Messages.GIVEN_TWICE, tag.name());
        }
        readAttributes(owner, List.of(), tag);
        open.push(new Open(owner, tag.name(), Optional.of(feature), false));
    }

    private void begin(EObject object, XmlScanner.Tag tag) throws FileProblem {
        List<EStructuralFeature> properties = Schema.properties(object.eClass());
        readAttributes(
                object,
                properties.stream()
                        .filter(feature -> !Schema.isXmlElement(feature) && !Schema.isXmlContent(feature))
                        .toList(),
                tag);
        if (object instanceof Element element) {
            if (!ID.matcher(element.getId()).matches()) {
                throw FileProblem.at(tag.line(), Messages.BAD_ID, element.getId());
            }
            if (elements.putIfAbsent(element.getId(), element) != null) {
                throw FileProblem.at(tag.line(), Messages.DUPLICATE_ID, element.getId(), lines.get(element.getId()));
            }
            lines.put(element.getId(), tag.line());
        }
        open.push(new Open(
                object,
                tag.name(),
                properties.stream().filter(Schema::isXmlContent).findFirst(),
                true));
    }

    private void readAttributes(EObject object, List<EStructuralFeature> features, XmlScanner.Tag tag)
            throws FileProblem {
        Set<EStructuralFeature> seen = new HashSet<>();
        for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
            String name = attribute.getKey();
            if (open.isEmpty() && name.equalsIgnoreCase(VERSION)) {
                continue;
            }
            int line = tag.lineOf(name);
            EStructuralFeature feature = features.stream()
                    .filter(known -> known.getName().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> FileProblem.at(
                            line,
                            Messages.UNKNOWN_ATTRIBUTE,
                            name,
                            tag.name(),
                            list(features.stream()
                                    .map(EStructuralFeature::getName)
                                    .toList())));
            if (!seen.add(feature)) {
                throw FileProblem.at(line, Messages.GIVEN_TWICE, name);
            }
            if (feature instanceof EReference reference) {
                links.add(new Link(object, reference, attribute.getValue().strip(), line));
                continue;
            }
            try {
                object.eSet(feature, AttributeValues.parse((EAttribute) feature, attribute.getValue(), Locale.ROOT));
            } catch (Refusal e) {
                throw FileProblem.at(
                        line,
                        Messages.ILLEGAL_VALUE,
                        name,
                        tag.name(),
                        e.finding().message());
            }
        }
        for (EStructuralFeature feature : features) {
            if (feature.isRequired() && !seen.contains(feature)) {
                throw FileProblem.at(tag.line(), Messages.MISSING_ATTRIBUTE, feature.getName(), tag.name());
            }
        }
    }

    private void resolve(Link link) throws FileProblem {
        EReference reference = link.reference();
        if (link.ids().isEmpty()) {
            return;
        }
        Set<Element> targets = new LinkedHashSet<>();
        for (String id : reference.isMany() ? link.ids().split("\\s+") : new String[] {link.ids()}) {
            if (!reference.getEReferenceType().isInstance(elements.get(id))) {
                throw FileProblem.at(
                        link.line(), Messages.UNKNOWN_ID, reference.getName(), AttributeValues.excerpt(id));
            }
            targets.add(elements.get(id));
        }
        link.owner()
                .eSet(
                        reference,
                        reference.isMany()
                                ? List.copyOf(targets)
                                : targets.iterator().next());
    }

    private static Text list(List<String> names) {
        return names.isEmpty() ? Messages.NOTHING : Text.of(String.join(", ", names));
    }
}
