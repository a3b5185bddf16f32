package org.scarp.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.Vertex;
import org.scarp.model.file.AttributeValues;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;
import org.scarp.ui.Messages;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.VertexMove;

/** The editable properties of a model object, from its class and, for an analysis, from its method's parameters. */
public record PropertySheet(Document document, Locale locale) {
    public List<Property> of(EObject object) {
        List<Property> rows = new ArrayList<>();
        for (EStructuralFeature feature : Schema.properties(object.eClass())) {
            if (feature == ScarpPackage.Literals.ANALYSIS__METHOD) {
                rows.add(new ParameterSheet(document, (Analysis) object, locale).method());
            } else if (feature instanceof EReference reference && reference.isMany()) {
                rows.addAll(switches(object, reference));
            } else if (feature != ScarpPackage.Literals.ELEMENT__ID) {
                boolean absent = Schema.values(object, feature).isEmpty();
                rows.add(new Property(
                        Labels.withUnit(feature),
                        absent ? Labels.absent(feature) : Labels.value(object, feature),
                        absent,
                        editor(object, feature)));
            }
        }
        if (object instanceof Analysis analysis) {
            rows.addAll(new ParameterSheet(document, analysis, locale).parameters());
            document.calculations()
                    .currentRun(analysis)
                    .ifPresent(run -> run.result()
                            .values()
                            .forEach(value -> rows.add(new Property(
                                    value.symbol().isEmpty()
                                            ? value.label()
                                            : Text.format("{0}: {1}", value.symbol(), value.label()),
                                    value.datum(),
                                    false,
                                    new Property.Fixed()))));
        }
        return rows;
    }

    private Property.Editor editor(EObject object, EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            List<Property.Choice> choices = new ArrayList<>();
            choices.add(new Property.Choice(
                    Text.format(
                            "({0})",
                            Labels.absent(feature).in(locale).isEmpty() ? Messages.NOT_SET : Labels.absent(feature)),
                    !object.eIsSet(feature),
                    () -> object.eUnset(feature)));
            candidates(object, reference).forEach(candidate -> choices.add(choice(object, feature, candidate)));
            return new Property.Listed(choices);
        }
        if (feature.getEType() instanceof EEnum type) {
            return new Property.Listed(type.getELiterals().stream()
                    .map(literal -> choice(object, feature, literal.getInstance()))
                    .toList());
        }
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return new Property.Listed(List.of(choice(object, feature, true), choice(object, feature, false)));
        }
        return new Property.Typed(
                Labels.value(object, feature).in(locale), text -> type(object, (EAttribute) feature, text));
    }

    private void type(EObject object, EAttribute attribute, String text) {
        if (text.isBlank() && !attribute.isRequired()) {
            object.eUnset(attribute);
        } else if (object instanceof Vertex vertex) {
            double value = AttributeValues.number(text, locale);
            VertexMove.apply(
                    vertex,
                    attribute == ScarpPackage.Literals.VERTEX__X
                            ? new Point(value, vertex.getY())
                            : new Point(vertex.getX(), value));
        } else {
            object.eSet(attribute, AttributeValues.parse(attribute, text, locale));
        }
    }

    private static @Nullable EObject sectionOf(EObject object) {
        if (object instanceof Analysis analysis) {
            return analysis.getScenario() == null
                    ? null
                    : analysis.getScenario().getSection();
        }
        return object instanceof Scenario scenario ? scenario.getSection() : object.eContainer();
    }

    private static Property.Choice choice(EObject object, EStructuralFeature feature, Object value) {
        return new Property.Choice(
                Labels.value(value), value.equals(object.eGet(feature)), () -> object.eSet(feature, value));
    }

    private Stream<Element> candidates(EObject object, EReference reference) {
        return Elements.all(document.project(), Element.class).stream()
                .filter(reference.getEReferenceType()::isInstance)
                .filter(candidate ->
                        !(candidate.eContainer() instanceof Section) || candidate.eContainer() == sectionOf(object));
    }

    /** A row for each element that a list of references holds or could hold. */
    private List<Property> switches(EObject object, EReference reference) {
        List<EObject> listed = Schema.children(object, reference);
        return Stream.concat(candidates(object, reference), listed.stream().map(Element.class::cast))
                .distinct()
                .map(item -> new Property(
                        Text.format("{0}: {1}", Labels.of(reference), Labels.name(item)),
                        new Flag(listed.contains(item)),
                        !listed.contains(item),
                        new Property.Listed(List.of(
                                new Property.Choice(new Flag(true), listed.contains(item), () -> listed.add(item)),
                                new Property.Choice(
                                        new Flag(false), !listed.contains(item), () -> listed.remove(item))))))
                .toList();
    }
}
