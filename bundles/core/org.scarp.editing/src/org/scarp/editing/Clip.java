package org.scarp.editing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.drawing.Ticks;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.Opening;
import org.scarp.model.Outline;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Openings;
import org.scarp.model.support.Schema;

/** A copy of an element, to be pasted into the same project or another. */
public final class Clip {
    /** How far a copy is moved from its original, as a share of the section's width. */
    private static final double OFFSET = 0.03;

    private final Element copy;
    private final Optional<Geomaterial> material;
    private final EObject home;

    public Clip(Element element) {
        copy = EcoreUtil.copy(element);
        material = element instanceof Stratum stratum
                ? Optional.ofNullable(stratum.getMaterial()).map(EcoreUtil::copy)
                : Optional.empty();
        home = element.eContainer();
    }

    /** What other programs get: the coordinates, or else the name. */
    public String text(Locale locale) {
        return copy instanceof Outline outline
                ? PointTexts.format(
                        outline instanceof Opening opening ? Openings.outline(opening) : Elements.points(outline),
                        locale)
                : Labels.name(copy);
    }

    /** Adds a copy, and returns it. References that the target cannot follow are dropped, for the check to report. */
    public Element paste(Target target) {
        Element element = EcoreUtil.copy(copy);
        if (home == target.scene().section()) {
            double step = Ticks.step(OFFSET
                    * Math.max(1, target.ground().right() - target.ground().left()));
            Grips.shift(element, step, element instanceof WaterLine ? -step / 2 : 0);
        }
        if (!element.getName().isBlank() && EcoreUtil.isAncestor(target.project(), home)) {
            element.setName(Messages.COPY_NAME.with(element.getName()).in(target.locale()));
        }
        if (element instanceof Section section) {
            return pasteSection(target, section);
        }
        dropForeign(element, target);
        if (element instanceof Opening opening) {
            return addWithParts(target, opening);
        }
        if (element instanceof Stratum stratum) {
            if (stratum.getMaterial() == null) {
                material.ifPresent(values -> stratum.setMaterial(adopt(target, values)));
            }
            return StrataEdits.insert(target, stratum);
        }
        return target.add(element);
    }

    private static Element pasteSection(Target target, Section section) {
        section.getStrata().stream()
                .filter(stratum ->
                        stratum.getMaterial() != null && stratum.getMaterial().eContainer() != target.project())
                .forEach(stratum -> stratum.setMaterial(adopt(target, stratum.getMaterial())));
        return addWithParts(target, section);
    }

    private static Element addWithParts(Target target, Element whole) {
        List<Element> parts = Elements.all(whole, Element.class);
        parts.forEach(part -> part.setId(""));
        target.add(whole);
        parts.forEach(part -> part.setId(Elements.freshId(target.project(), part.eClass())));
        return whole;
    }

    /** The project's material with the same name and values, which is added if there is none. */
    private static Geomaterial adopt(Target target, Geomaterial foreign) {
        return target.project().getMaterials().stream()
                .filter(own -> own.eClass() == foreign.eClass()
                        && own.eClass().getEAllAttributes().stream()
                                .allMatch(attribute -> attribute == ScarpPackage.Literals.ELEMENT__ID
                                        || Objects.equals(own.eGet(attribute), foreign.eGet(attribute))))
                .findFirst()
                .orElseGet(() -> target.add(EcoreUtil.copy(foreign)));
    }

    private static void dropForeign(Element element, Target target) {
        boolean inSection =
                Additions.containment(element.eClass()).getEContainingClass() == ScarpPackage.Literals.SECTION;
        Predicate<Object> foreign = used -> !EcoreUtil.isAncestor(
                inSection && !(used instanceof Geomaterial) ? target.scene().section() : target.project(),
                (EObject) used);
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (reference.isMany() && !reference.isContainment()) {
                Schema.children(element, reference).removeIf(foreign);
            } else if (!reference.isMany()
                    && Schema.values(element, reference).stream().anyMatch(foreign)) {
                element.eUnset(reference);
            }
        }
    }
}
