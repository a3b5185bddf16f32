package org.scarp.engine.check;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scarp.model.Element;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;

/** Finds impossible numbers by the ranges in the model, and unlikely ones in materials. */
final class ValueCheck {
    /** No soil is this light in kN/m³, but every soil is in t/m³. */
    private static final double LIKELY_DENSITY = 4;

    private ValueCheck() {}

    static void check(Element element, Findings findings) {
        checkRanges(element, element, findings);
        if (element instanceof Outline outline) {
            outline.getVertices().forEach(vertex -> checkRanges(vertex, element, findings));
        }
        if (element instanceof Material material) {
            checkMaterial(material, findings);
        }
    }

    private static void checkRanges(EObject object, Element owner, Findings findings) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            for (Object value : Schema.values(object, attribute)) {
                if (value instanceof Number number && !Schema.range(attribute).contains(number.doubleValue())) {
                    findings.error(
                            owner,
                            Messages.IMPOSSIBLE_VALUE,
                            Labels.withUnit(attribute),
                            attribute.getName(),
                            number,
                            Schema.range(attribute));
                }
            }
        }
    }

    private static void checkMaterial(Material material, Findings findings) {
        if (material.getGamma() > 0 && material.getGamma() < LIKELY_DENSITY) {
            findings.warning(material, Messages.LOOKS_LIKE_DENSITY, material.getGamma());
        }
        if (material.getGammaSat() != null && material.getGammaSat() < material.getGamma()) {
            findings.warning(material, Messages.LOOKS_BUOYANT);
        }
        if (material.getCSat() != null && material.getCSat() > material.getC()
                || material.getPhiSat() != null && material.getPhiSat() > material.getPhi()) {
            findings.warning(material, Messages.STRONGER_WHEN_SATURATED);
        }
    }
}
