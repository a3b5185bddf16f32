package org.scarp.tests.method.combined;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Direction;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class CombinedTest {
    private static final String ID = "odm.fos-combined";
    private static final String PILES = "x='30' bottom='-8' spacing='2' bendingStiffness='1e6' axialStiffness='1e7'";

    /** On a plane the base forces balance the wedge, whatever the stresses: K = (c L + W cos α tan φ) / (W sin α). */
    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aPlaneGivesTheSlidingBlock(double mirror) {
        Slope slope = slope(10, 20).line(20, 0, 60, 10).transformed(mirror, 0, 0);
        double alpha = Math.atan(0.25);
        double exact = (10 * Math.hypot(40, 10) + 2000 * Math.cos(alpha) * Math.tan(Math.toRadians(20)))
                / (2000 * Math.sin(alpha));
        assertEquals(exact, slope.factor(ID), 0.01 * exact);
    }

    /** Without friction a circle's factor follows from its moments alone, so it is that of any slice method. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void aCircleInClay(double kh) {
        Slope slope = slope(40, 0).circle(28, 16, 21).seismic(kh, 0).water(0, 3, 70, 3);
        double exact = slope.factor("lem.bishop");
        assertEquals(exact, slope.factor(ID), 0.01 * exact);
    }

    @Test
    void theSearchFindsNoMoreThanAGivenCircleAndAboutWhatBishopDoes() {
        double searched = slope(10, 20).factor(ID);
        assertTrue(searched <= slope(10, 20).circle(24, 22, 22.4).factor(ID));
        assertEquals(slope(10, 20).factor("lem.bishop"), searched, 0.07);
    }

    @Test
    void aMassThinnerThanItsElementsHasNoFactor() {
        assertRefused(slope(10, 20).circle(29, 7, 2.4).run(ID), Status.NO_SOLUTION, "unresolved");
    }

    /** Elastic soil hangs on a stiff pile; soil that yields stands, so it has no factor below 1. */
    @Test
    void aPeakOfElasticStressAtAPileIsFlagged() {
        Slope slope = slope(6, 17).with("pileRow", PILES);
        assertTrue(Results.has(slope.run(ID), "concentrated"));
        assertTrue(slope.factor(ID, "plastic=true") > 0.95);
        assertFalse(Results.has(slope(10, 20).run(ID), "concentrated"));
    }

    /** Formulas (36) and (38) on a circle, from the table of base forces. */
    @Test
    void pressureByTheMomentsOfTheBaseForces() {
        Slope slope = slope(6, 15).with("pileRow", PILES).circle(24, 22, 22.4);
        Result result = slope.run("odm.pressure-combined", "Ka=1.4", "Kb=1.2");
        double[] driving = column(result, "bases", "Sm");
        double[] resisting = column(result, "bases", "Sr");
        double foot = 22 - Math.sqrt(22.4 * 22.4 - 36);
        double arm = 22 - foot - (5 - foot) / 3;
        double whole =
                IntStream.range(0, driving.length).mapToDouble(i -> driving[i]).sum();
        assertEquals(number(result, "KNatural"), Arrays.stream(resisting).sum() / whole, 1e-9);
        double[] xs = result.charts().stream()
                .filter(chart -> chart.key().equals("base-shear"))
                .findFirst()
                .orElseThrow()
                .series()
                .get(0)
                .points()
                .stream()
                .mapToDouble(Point::x)
                .toArray();
        double thrust = IntStream.range(0, xs.length)
                .filter(i -> xs[i] > 30)
                .mapToDouble(i -> 1.4 * driving[i] - resisting[i])
                .sum();
        assertEquals(thrust * 22.4 / arm, number(result, "Pa"), 0.001 * thrust);
        assertEquals(number(result, "Pa") - number(result, "Pb"), number(result, "P"), 1e-9);
        assertEquals(2 * number(result, "P"), number(result, "PPile"), 1e-9);
    }

    /** In level ground at rest both faces carry K0 γ h² / 2; a wall also carries the water, and a pile row does not. */
    @ParameterizedTest
    @CsvSource({"wall,9.81", "pileRow,0"})
    void pressureOnTheFacesAtRest(String kind, double water) {
        Slope slope = new Slope()
                .soil("gamma='20' c='10' phi='30' modulus='1e4' nu='0.3'", 0, 0, 60, 0, 60, -12, 0, -12)
                .water(0, 0, 60, 0)
                .with(kind, kind.equals("wall") ? PILES.replace("spacing='2'", "") : PILES)
                .line(15, 0, 25, -4, 35, -4, 45, 0);
        slope.surface().setDirection(Direction.RIGHT);
        Result result = slope.run("odm.pressure-fe", "initial=k0", "Ka=1.3", "refinements=0");
        double face = (0.5 * 10.19 + water) * 16 / 2;
        assertEquals(1.3 * face, number(result, "Pa"), 0.01);
        assertEquals(0.3 * face, number(result, "P"), 0.01);
        assertEquals(
                1.3 * face,
                number(slope.run("odm.pressure-fe", "initial=k0", "Ka=1.3", "refinements=0", "resistance=false"), "P"),
                0.01);
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused(
                slope(10, 20).circle(24, 22, 22.4).run("odm.pressure-fe", "Ka=1.2"),
                Status.INVALID_INPUT,
                "needs-structure");
        assertRefused(slope(10, 20).run("odm.pressure-combined"), Status.INVALID_INPUT, "no-factor");
        assertRefused(slope(2, 10).run(ID, "plastic=true"), Status.NO_SOLUTION, "fails");
    }

    private static Slope slope(double c, double phi) {
        return new Slope()
                .soil(
                        "gamma='20' modulus='5e4' nu='0.35' c='" + c + "' phi='" + phi + "'",
                        0,
                        0,
                        20,
                        0,
                        40,
                        10,
                        70,
                        10,
                        70,
                        -10,
                        0,
                        -10);
    }
}
