package org.scarp.engine.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scarp.api.geometry.Curve;
import org.scarp.model.AnisotropicMaterial;
import org.scarp.model.Element;
import org.scarp.model.Geomaterial;
import org.scarp.model.HoekBrownMaterial;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.TabulatedMaterial;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Schema;

/** Finds impossible numbers by the ranges in the model, and unlikely ones in materials. */
final class ValueCheck {
    /** No soil is this light in kN/m³, but every soil is in t/m³. */
    private static final double LIKELY_DENSITY = 4;
    /** No rock is weaker than this in kPa, but every rock is in MPa. */
    private static final double WEAKEST_ROCK = 500;

    /** Hardly any soil is softer than this in kPa, but every soil is in MPa. */
    private static final double SOFTEST_SOIL = 200;

    private ValueCheck() {}

    static void check(Element element, Findings findings) {
        checkRanges(element, element, findings);
        if (element instanceof Outline outline) {
            outline.getVertices().forEach(vertex -> checkRanges(vertex, element, findings));
        }
        if (element instanceof Geomaterial material) {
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

    private static void checkMaterial(Geomaterial material, Findings findings) {
        if (material instanceof Material soil && soil.getGamma() == 0 && soil.getC() == 0 && soil.getPhi() == 0) {
            findings.error(material, Messages.NO_VALUES);
        } else if (material.getGamma() >= 0 && material.getGamma() < LIKELY_DENSITY) {
            findings.warning(
                    material,
                    material.getGamma() == 0 ? Messages.WEIGHTLESS : Messages.LOOKS_LIKE_DENSITY,
                    material.getGamma());
        }
        if (material.getGammaSat() != null && material.getGammaSat() < material.getGamma()) {
            findings.warning(material, Messages.LOOKS_BUOYANT);
        }
        if (material.getModulus() != null && material.getModulus() < SOFTEST_SOIL) {
            findings.warning(material, Messages.SOFT_MODULUS, material.getModulus());
        }
        if (material instanceof Material soil) {
            checkSoil(soil, findings);
        } else if (material instanceof AnisotropicMaterial rock) {
            checkSectors(rock, findings);
        } else if (material instanceof TabulatedMaterial table) {
            checkEnvelope(table, findings);
        } else if (material instanceof HoekBrownMaterial rock && rock.getSigmaCi() < WEAKEST_ROCK) {
            findings.warning(rock, Messages.LOOKS_LIKE_MEGAPASCALS, rock.getSigmaCi());
        }
    }

    private static void checkSoil(Material soil, Findings findings) {
        if (soil.getCSat() != null && soil.getCSat() > soil.getC()
                || soil.getPhiSat() != null && soil.getPhiSat() > soil.getPhi()) {
            findings.warning(soil, Messages.STRONGER_WHEN_SATURATED);
        }
        if ((soil.getD() == null) != (soil.getPsi() == null)) {
            findings.error(soil, Messages.NEEDS, soil.getD() == null ? "psi" : "d", soil.getD() == null ? "d" : "psi");
        }
        if (soil.getCDatum() != null && soil.getCRate() == null) {
            findings.error(soil, Messages.NEEDS, "cDatum", "cRate");
        }
    }

    private static void checkSectors(AnisotropicMaterial rock, Findings findings) {
        int count = rock.getAngleFrom().size();
        if (count == 0
                || Stream.of(rock.getAngleTo(), rock.getCAlong(), rock.getPhiAlong())
                        .anyMatch(list -> list.size() != count)
                || IntStream.range(0, count)
                        .anyMatch(i ->
                                rock.getAngleFrom().get(i) >= rock.getAngleTo().get(i))) {
            findings.error(rock, Messages.BAD_SECTORS);
        }
    }

    private static void checkEnvelope(TabulatedMaterial table, Findings findings) {
        List<Double> tau = table.getTau();
        if (tau.size() != table.getSigma().size()
                || !Curve.isFunction(SoilSnapshots.envelope(table))
                || table.getSigma().get(0) != 0
                || IntStream.range(1, tau.size()).anyMatch(i -> tau.get(i) < tau.get(i - 1))) {
            findings.error(table, Messages.BAD_ENVELOPE);
        }
    }
}
