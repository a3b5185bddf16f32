package org.scarp.tests.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.model.Project;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.verification.Case;
import org.scarp.verification.Comparison;

/** Each case file names the source of its expected values. */
class ShippedCasesTest {
    static List<String> ids() {
        return Case.shippedIds();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyCheckPasses(String id) {
        List<Comparison> comparisons = Comparison.run(Case.shipped(id), Slope.ENGINE);
        assertFalse(comparisons.isEmpty());
        comparisons.forEach(comparison -> assertTrue(
                comparison.passed(),
                () -> id + " " + comparison.check().method() + " " + comparison.computed()
                        + Results.messages(comparison.result().findings())));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void isAnOrdinaryProject(String id) {
        Project project = Case.shipped(id).project();
        assertTrue(EcoreUtil.equals(project, Slope.parse(ProjectFile.format(project))));
    }

    /** Priest (1993): a plane in one rock is statically determinate, so every method must give 1.049. */
    @Test
    void everyMethodSolvesPriestsWedge() {
        Slope.SLICE_METHODS.forEach(method ->
                assertEquals(1.049, new Slope(Case.shipped("priest-wedge").project()).factor(method), 0.0031, method));
    }

    /** Duncan and Wright (2005), figure 6.34, with the force applied as passive: 1.32. */
    @Test
    void theTiebackMayBePassive() {
        Slope slope = new Slope(Case.shipped("dw-tieback").project());
        slope.section.getStructures().get(0).setApplication(org.scarp.model.Application.PASSIVE);
        assertEquals(1.32, slope.factor("lem.bishop"), 0.015);
    }
}
