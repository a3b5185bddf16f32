package org.scarp.tests.method.forcepolygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Slope;
import org.scarp.verification.Case;

class ForcePolygonTest {
    private static final String POLYGON = "vnimi.force-polygon";

    /** A plane is statically determinate: Priest (1993) gives 1.049, with water and a crack. */
    @Test
    void aPlaneGivesThePublishedFactor() {
        Slope wedge = new Slope(Case.shipped("priest-wedge").project());
        assertEquals(1.049, wedge.factor(POLYGON), 0.0031);
        assertEquals(1.049, wedge.factor("vnimi.algebraic-summation"), 0.0031);
        assertEquals(1.049, wedge.factor("vnimi.syncline-transfer"), 0.0031);
    }

    /** So is a plane under any loads, which Spencer's method weighs by other code. */
    @Test
    void loadsWaterAndInertiaAreCounted() {
        Slope slope = Slope.simple(10, 25)
                .water(0, 3, 26, 3, 70, 8)
                .load(42, 60, 30, 10, -10)
                .force(45, 50, 0)
                .seismic(0.1, 0.05)
                .line(20, 0, 55, 10);
        assertEquals(slope.factor("lem.spencer"), slope.factor(POLYGON), 1e-3);
    }

    /** Giam and Donald (1989): 1.00 for the plain slope, 1.39 for three soils, and 1.26 along the weak seam. */
    @ParameterizedTest
    @CsvSource({"acads-1a,1.00", "acads-1c,1.39", "acads-3b,1.26"})
    void theSearchFindsThePublishedSlides(String id, double published) {
        Slope slope = new Slope(Case.shipped(id).project());
        slope.section.getSurfaces().clear();
        assertEquals(published, slope.factor(POLYGON), 0.03 * published);
    }

    @Test
    void aMirroredOrShiftedSectionGivesTheSameFactor() {
        Slope slope = Slope.simple(10, 25).water(0, 0, 20, 0, 70, 6).load(42, 50, 30, 30, 0);
        double factor = slope.factor(POLYGON);
        assertEquals(factor, slope.transformed(-1, 0, 0).factor(POLYGON), 1e-3);
        assertEquals(factor, slope.transformed(1, 7_500_000, 1200).factor(POLYGON), 1e-3);
    }

    /** Still water acts as buoyancy alone. */
    @Test
    void aSubmergedSlopeIsADryOneOfBuoyantWeight() {
        Slope dry = Slope.simple(10, 25).circle(25, 20, 22);
        dry.material().setGamma(10.19);
        assertEquals(
                dry.factor(POLYGON),
                Slope.simple(10, 25).water(0, 30, 70, 30).circle(25, 20, 22).factor(POLYGON),
                1e-3);
    }

    /** Prandtl's (2 + π) c bounds it from below, and Fellenius's circle, 5.52 c, is among the trials. */
    @Test
    void aFootingOnLevelGroundIsFound() {
        double factor = new Slope()
                .stratum(20, 20, 0, 0, 0, 40, 0, 40, -15, 0, -15)
                .load(17, 23, 100, 100, 0)
                .factor(POLYGON);
        assertTrue(factor > 5.14 / 5 && factor < 5.6 / 5, String.valueOf(factor));
    }

    /** Clay bears (2 + π) c at most, so under 15 m of fill the factor is near 5.14 · 40 / (19 · 15) = 0.72. */
    @Test
    void aStrongCoverOnWeakGroundIsWarnedOf() {
        Result result = new Slope()
                .stratum(19, 40, 0, 0, 0, 160, 0, 160, -25, 0, -25)
                .stratum(19, 20, 35, 60, 0, 82, 15, 160, 15, 160, 0)
                .run(POLYGON);
        assertTrue(has(result, "janbu-lower"));
        assertTrue(number(result, "nJanbu") < 1 && number(result, "nJanbu") < 0.9 * number(result, "fos"));
        assertFalse(has(Slope.simple(10, 25).run(POLYGON), "janbu-lower"));
    }

    @Test
    void benchesArePassedOverOnRequest() {
        Slope wall = new Slope()
                .stratum(24, 40, 30, 0, 0, 30, 0, 33, 15, 58, 15, 61, 30, 86, 30, 89, 45, 150, 45, 150, -25, 0, -25);
        Result bench = wall.run(POLYGON);
        assertEquals(
                number(calc("homogeneous-slope", "H=15 alpha=78.69 C=40 phi=30 gamma=24"), "n"),
                number(bench, "fos"),
                0.03);
        Result whole = wall.run(POLYGON, "minHeight=40");
        assertTrue(number(whole, "entryX") > 88 && number(whole, "fos") > number(bench, "fos"));
    }

    @Test
    void whatItCannotModelIsSaid() {
        assertRefused(
                Slope.simple(10, 25)
                        .madeOf("powerMaterial", "gamma='20' a='2' b='0.7'")
                        .run(POLYGON),
                Status.INVALID_INPUT,
                "curved-envelope");
        assertTrue(has(Slope.simple(10, 25).piles(30, -8).circle(25, 20, 22).run(POLYGON), "no-structures"));
    }
}
