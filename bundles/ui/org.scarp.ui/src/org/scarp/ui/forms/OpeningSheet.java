package org.scarp.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.editing.OpeningEdits;
import org.scarp.editing.Snapping;
import org.scarp.model.Opening;
import org.scarp.model.OpeningShape;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Openings;
import org.scarp.model.support.Schema;
import org.scarp.ui.widgets.Property;

/** The properties of an opening: the sizes that its shape has, and then its rock mass. */
record OpeningSheet(PropertySheet sheet) {
    private static final List<EAttribute> SIZES = List.of(
            ScarpPackage.Literals.OPENING__WIDTH,
            ScarpPackage.Literals.OPENING__HEIGHT,
            ScarpPackage.Literals.OPENING__RISE,
            ScarpPackage.Literals.OPENING__AREA);

    List<Property> of(Opening opening) {
        List<Property> rows = new ArrayList<>();
        for (EStructuralFeature feature : Schema.properties(opening.eClass())) {
            boolean idle =
                    SIZES.contains(feature) && !Openings.sizes(opening).contains(feature) && !opening.eIsSet(feature);
            if (feature == ScarpPackage.Literals.OPENING__SHAPE) {
                rows.add(shape(opening));
            } else if (feature == ScarpPackage.Literals.OPENING__AREA && idle) {
                Property area = row(opening, feature);
                rows.add(Property.fixed(area.label(), area.value(), area.tone()));
            } else if (feature != ScarpPackage.Literals.ELEMENT__ID && !idle) {
                rows.add(row(opening, feature));
            }
        }
        if (opening.getRockMass() != null) {
            rows.addAll(sheet.of(opening.getRockMass()));
        }
        return rows;
    }

    private Property shape(Opening opening) {
        Property plain = sheet.property(opening, ScarpPackage.Literals.OPENING__SHAPE);
        return new Property(
                plain.label(),
                plain.value(),
                plain.tone(),
                new Property.Listed(OpeningShape.VALUES.stream()
                        .map(shape -> new Property.Choice(
                                Labels.value(shape),
                                shape == opening.getShape(),
                                () -> OpeningEdits.reshape(opening, shape)))
                        .toList()));
    }

    /**
     * A value that follows from the others is shown faint. Of width and area, the one that is typed replaces the other.
     */
    private Property row(Opening opening, EStructuralFeature feature) {
        Property plain = sheet.property(opening, feature);
        if (!(plain.editor() instanceof Property.Typed typed)) {
            return plain;
        }
        NumberField number = new NumberField(Schema.unit(feature), Schema.range(feature), sheet.locale());
        Text shown = derived(opening, feature).stream()
                .filter(value -> !opening.eIsSet(feature) && Double.isFinite(value))
                .mapToObj(value -> Text.of(number.show(Snapping.millimetres(value))))
                .findFirst()
                .orElse(plain.value());
        return new Property(plain.label(), shown, plain.tone(), new Property.Typed(typed.text(), typed.hint(), text -> {
            typed.change().accept(text);
            if (feature == ScarpPackage.Literals.OPENING__WIDTH && opening.getWidth() != null) {
                opening.setArea(null);
            } else if (feature == ScarpPackage.Literals.OPENING__AREA && opening.getArea() != null) {
                opening.setWidth(null);
            }
        }));
    }

    private static OptionalDouble derived(Opening opening, EStructuralFeature feature) {
        if (feature == ScarpPackage.Literals.OPENING__STRESS) {
            return Openings.stress(opening);
        }
        if (feature == ScarpPackage.Literals.OPENING__WIDTH && opening.getArea() != null) {
            return OptionalDouble.of(Openings.width(opening));
        }
        try {
            return feature == ScarpPackage.Literals.OPENING__AREA
                            && (opening.getWidth() != null || opening.getShape() == OpeningShape.DRAWN)
                    ? OptionalDouble.of(Openings.contour(opening).area())
                    : OptionalDouble.empty();
        } catch (Refusal e) {
            return OptionalDouble.empty();
        }
    }
}
