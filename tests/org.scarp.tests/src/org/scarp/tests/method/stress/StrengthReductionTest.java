package org.scarp.tests.method.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class StrengthReductionTest {
    private static final String ID = "fe.strength-reduction";
    private static final String STIFF = " modulus='100000' nu='0.3'";

    /** The least factors by Bishop's method for example 1 of Griffiths and Lane (1999), with a crest of 20 m. */
    @ParameterizedTest
    @CsvSource({"0,1.378,0.04", "0.1,1.109,0.05"})
    void aHomogeneousSlope(double kh, double expected, double tolerance) {
        Result result = slope("c='10' phi='20'").seismic(kh, 0).run(ID);
        assertEquals(expected, number(result, "fos"), tolerance * expected);
        assertEquals(0.01, number(result, "fosFailed") - number(result, "fos"), 1e-9);
        assertEquals("deep", Results.option(result, "mechanism"));
        assertEquals("right", Results.option(result, "direction"));
        assertTrue(result.plots().get(0).frames().get(0).overlay().stream()
                .anyMatch(shape -> shape instanceof Sketch.Line line && line.role() == Sketch.Role.SLIP_SURFACE));
    }

    /** Halving c and tan φ halves the factor, and the answer is a trial that stood. */
    @Test
    void aFactorBelowOne() {
        double whole = slope("c='10' phi='20'").factor(ID, "refinements=0");
        Result result = slope("c='5' phi='10.3141'").run(ID, "refinements=0");
        assertEquals(whole / 2, number(result, "fos"), 0.015);
        double[] factors = column(result, "trials", "factor");
        double[] displacements = column(result, "trials", "displacement");
        assertEquals(
                number(result, "fos"),
                IntStream.range(0, factors.length)
                        .filter(i -> !Double.isNaN(displacements[i]))
                        .mapToDouble(i -> factors[i])
                        .max()
                        .orElseThrow());
        assertRefused(slope("c='5' phi='10.3141'").run("fe.stress"), Status.NO_SOLUTION, "fails");
    }

    /** Prandtl (1921): a strip on weightless clay bears (2 + π) c. */
    @Test
    void bearingCapacityOfClay() {
        Slope ground = new Slope()
                .soil("gamma='0' c='30' phi='0'" + STIFF, 0, 0, 12, 0, 12, -6, 0, -6)
                .load(0, 2, 100, 100, 0);
        assertEquals((2 + Math.PI) * 0.3, ground.factor(ID), 0.02 * 1.542);
    }

    /** Prandtl (1921): Nc = (exp(π tan φ) tan²(45° + φ/2) − 1) cot φ = 14.835 at 20°, so this load is the limit. */
    @Test
    void bearingCapacityWithFriction() {
        Slope ground = new Slope()
                .soil("gamma='0' c='10' phi='20' dilation='20'" + STIFF, 0, 0, 16, 0, 16, -7, 0, -7)
                .load(0, 2, 148.35, 148.35, 0);
        assertEquals(1, ground.factor(ID), 0.021);
    }

    /** A wedge on a plane at α: K = (c L + (W cos α − kh W sin α) tan φ) / (W sin α + kh W cos α), with W (1 + kv). */
    @ParameterizedTest
    @CsvSource({"0,0", "0.15,0", "0.13,-0.075"})
    void aWedgeSlidesOnItsContact(double kh, double kv) {
        Slope slope = new Slope()
                .soil("gamma='20' c='5000' phi='40'" + STIFF, 0, 0, 10, 0, 15, 10, 40, 10, 40, -5, 0, -5)
                .with("weakContact", "c='10' phi='25'", 10, 0, 30, 10)
                .seismic(kh, kv);
        double weight = 20 * 75;
        double alpha = Math.atan(0.5);
        double exact = (10 * Math.hypot(20, 10)
                        + weight * ((1 + kv) * Math.cos(alpha) - kh * Math.sin(alpha)) * Math.tan(Math.toRadians(25)))
                / (weight * ((1 + kv) * Math.sin(alpha) + kh * Math.cos(alpha)));
        assertEquals(exact, slope.factor(ID, "refinements=0", "seismicDirection=left"), 0.015);
    }

    /** The same wedge on a seam of 0.2 m under a mesh of 2 m, without friction: K = c L / (W sin α). */
    @Test
    void aThinSeamIsNotLostInACoarseMesh() {
        String rock = "gamma='20' c='5000' phi='0'" + STIFF;
        Slope slope = new Slope()
                .soil(rock, 11, 2, 15, 10, 27, 10)
                .soil("gamma='20' c='30' phi='0'" + STIFF, 11, 2, 27, 10, 27.45, 10, 10.85, 1.7)
                .soil(rock, 0, 0, 10, 0, 10.85, 1.7, 27.45, 10, 40, 10, 40, -5, 0, -5);
        double exact = 30 * Math.hypot(16.6, 8.3) / (20 * 6.225 * 8.3 / Math.sqrt(5));
        assertEquals(exact, slope.factor(ID, "size=2", "refinements=0"), 0.03 * exact);
    }

    /** Dry sand slides in its skin at about tan φ / tan β = 1.40. */
    @Test
    void aSkinSlideIsToldFromTheDeepOne() {
        Result result = new Slope()
                .soil("gamma='20' c='0' phi='35' dilation='35'" + STIFF, 0, 0, 20, 0, 40, 10, 70, 10, 70, -10, 0, -10)
                .run(ID);
        assertEquals(1.40, number(result, "fos"), 0.05);
        assertEquals("shallow", Results.option(result, "mechanism"));
        assertTrue(number(result, "fosDeep") > number(result, "fos") + 0.1);
        assertTrue(number(result, "depthDeep") > number(result, "depth"));
    }

    /**
     * A vertical cut in clay stands to about 3.8 c / γ (Pastor and others, 2009), and without tension to 2 c / γ at the
     * least (Drucker, 1953).
     */
    @Test
    void aTensionCutOffLowersAVerticalCut() {
        double[] outline = {0, 0, 10, 0, 10, 5, 25, 5, 25, -4, 0, -4};
        double whole =
                new Slope().soil("gamma='20' c='40' phi='0'" + STIFF, outline).factor(ID, "refinements=2");
        double cracked = new Slope()
                .soil("gamma='20' c='40' phi='0' tensileStrength='1'" + STIFF, outline)
                .factor(ID, "refinements=1");
        assertEquals(3.78 * 0.4, whole, 0.03 * 1.512);
        assertTrue(cracked < 0.95 * whole && cracked >= 0.8, () -> String.valueOf(cracked));
    }

    /** Each face of a bank gets the factor that slices give it, although the other is weaker. */
    @Test
    void aZoneKeepsTheSlideToOneFace() {
        Slope bank = new Slope().soil("gamma='20' c='10' phi='20'" + STIFF, 0, 0, 30, 10, 50, 10, 60, 0);
        Result left = bank.run(ID, "refinements=0", "xMax=50");
        assertEquals("left", Results.option(left, "direction"));
        assertTrue(number(left, "fos") > 1.5 * bank.factor("lem.spencer"));
        double sliced = bank.with("circleSearch", "direction='left'").factor("lem.spencer");
        assertEquals(sliced, number(left, "fos"), 0.03 * sliced);
    }

    @Test
    void levelGroundHasNoFactor() {
        assertRefused(
                new Slope()
                        .soil("gamma='20' c='10' phi='20'" + STIFF, 0, 0, 9, 0, 9, -5, 0, -5)
                        .run(ID),
                Status.NO_SOLUTION,
                "never-fails");
    }

    private static Slope slope(String strength) {
        return new Slope().soil("gamma='20' " + strength + STIFF, 0, 0, 40, 0, 20, 10, 0, 10);
    }
}
