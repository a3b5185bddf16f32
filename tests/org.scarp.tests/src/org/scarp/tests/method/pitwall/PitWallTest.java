package org.scarp.tests.method.pitwall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.opened;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;

class PitWallTest {
    private static final String WALL = "H=120 alpha=35 gamma=24 phi=30 C=300 ";

    /** Each link of the chain is a method of its own, and must give the same number. */
    @Test
    void theChainEqualsItsSteps() {
        Result wall = calc(
                "pit-wall",
                "H=150 alpha=30 stage=design-rock gamma=24 phi=32 sigma0=40MPa"
                        + " rockClass=medium l=0.5 beta=45 Cj=50 phiJ=18 k=0.2 J=0.1");
        double sample = number(calc("cohesion-from-ucs", "sigma0=40MPa phi=32"), "C0");
        double mass = number(calc("rock-mass-cohesion", "C0={} Cj=50 H=150 rockClass=medium l=0.5", sample), "Cm");
        assertEquals(1.5, number(wall, "nRequired"));
        assertEquals(mass, number(wall, "Cm"), 1e-9);
        assertEquals("steep-concordant-bedding", option(wall, "scheme"));
        String scheme = "C={} phi=32 gamma=24 beta=45 Cj=50 phiJ=18 k=0.2 J=0.1 H=150 ";
        assertEquals(number(calc("steep-concordant-bedding", scheme + "alpha=30", mass), "n"), number(wall, "n"), 1e-6);
        assertEquals(
                number(calc("steep-concordant-bedding", scheme + "n=1.5", mass), "alpha"),
                number(wall, "alphaLimit"),
                0.01);
    }

    /** The cohesion of the mass falls with the height, so the limit height must use its own. */
    @Test
    void theLimitHeightHasJustTheRequiredFactor() {
        String rock = "alpha=45 stage=operation gamma=24 phi=30 C0=5000 a=3 l=0.5";
        assertEquals(
                1.3, number(calc("pit-wall", rock + " H={}", number(calc("pit-wall", rock), "Hlimit")), "n"), 1e-3);
    }

    /** Table 3.1 changes scheme at α = β, but a steeper wall is never safer. */
    @Test
    void theFactorFallsAsTheWallSteepens() {
        double last = Double.POSITIVE_INFINITY;
        for (double alpha : new double[] {25, 29.9, 30, 30.1, 31, 35, 50}) {
            double factor = number(
                    calc(
                            "pit-wall",
                            "H=80 n=1.3 gamma=24 phi=30 C=200 beta=30 Cj=40 phiJ=17 crossCheck=false alpha={}",
                            alpha),
                    "n");
            assertTrue(factor < last, alpha + ": " + factor);
            last = factor;
        }
    }

    /** Bishop's method on the opened section is independent. */
    @Test
    void freeSurfacesGovernWhereTheSchemeIsUnsafe() {
        String wall = "H=100 alpha=30 n=1.3 gamma=21 phi=35 C=2";
        Result result = calc("pit-wall", wall);
        assertEquals("free-surfaces", option(result, "scheme"));
        assertEquals(number(opened("pit-wall", wall, "-spencer"), "fos"), number(result, "n"), 0.02);
    }

    @Test
    void aZeroCorrectionIsNeverAnAnswer() {
        assertRefused(calc("pit-wall", WALL + "n=1.3 beta=-70 Cj=40 phiJ=17"), Status.INVALID_INPUT, "toppling-needed");
        assertRefused(calc("pit-wall", WALL + "n=1.3 plan=convex"), Status.INVALID_INPUT, "plan-needed");
        assertRefused(
                calc("pit-wall", WALL + "n=1.3 plan=convex deltaAlphaPlan=0"), Status.INVALID_INPUT, "plan-needed");
        double plain = number(calc("pit-wall", WALL + "n=1.3"), "alphaLimit");
        assertEquals(
                plain - 9,
                number(
                        calc(
                                "pit-wall",
                                WALL + "n=1.3 beta=-70 Cj=40 phiJ=17 deltaAlpha=6 plan=convex deltaAlphaPlan=-3"),
                        "alphaLimit"),
                0.01);
    }

    @Test
    void aBenchAndAChartReadingHaveVerdictsOfTheirOwn() {
        Result result = calc("pit-wall", WALL + "n=1.2 hBench=15 alphaBench=70 A=10");
        assertEquals(10 * 250 / 24.0, number(result, "Hchart"), 1e-9);
        assertEquals(
                number(calc("homogeneous-slope", "H=15 alpha=70 gamma=24 phi=30 C=300"), "n"),
                number(result, "nBench"),
                1e-6);
        assertEquals(
                List.of(true, false, true),
                result.verdicts().stream().map(Verdict::met).toList());
    }

    /** The rows of table 3.1. */
    @ParameterizedTest
    @CsvSource({
        "40,3,homogeneous-slope",
        "40,-30,homogeneous-slope",
        "40,12,gentle-bedding",
        "40,30,undercut-bench-height",
        "90,30,vertical-undercut-height",
        "30,30,bedding-parallel-slope",
        "30,50,steep-concordant-bedding",
        "40,75,toppling-correction",
        "40,-60,toppling-correction"
    })
    void schemesFollowTheTable(double alpha, double beta, String scheme) {
        assertEquals(
                scheme, option(calc("scheme-selection", "phi=30 phiJ=15 alpha={} beta={}", alpha, beta), "scheme"));
    }

    @Test
    void theGapOfTheTableIsSaid() {
        assertTrue(has(calc("scheme-selection", "alpha=45 phi=35 phiJ=30 beta=27"), "uncovered"));
    }

    /** A trough of great radius is a plane, for which formula (5.16) holds. */
    @Test
    void aFlatTroughIsAnUndercutPlane() {
        double[] factors = column(
                calc("pit-wall", "H=10 alpha=60 n=1.3 gamma=23 phi=30 C=200 beta=35 Cj=20 phiJ=15 R=5000"),
                "schemes",
                "n");
        assertEquals(
                number(calc("undercut-bench-height", "H=10 alpha=60 beta=35 Cj=20 phiJ=15 gamma=23"), "n"),
                factors[factors.length - 1],
                0.005);
    }

    /** The force polygon on the drawn steps is searched anew, and must find the required factor. */
    @Test
    void aDeepFootwallGetsBerms() {
        String seam = "beta=28 n=1.3 C=250 phi=30 gamma=24 Cj=30 phiJ=16 H=";
        double limit = number(calc("bedding-parallel-slope", seam.replace(" H=", "")), "H");
        assertEquals("follow-floor", option(calc("footwall-design", seam + 0.99 * limit), "design"));
        Result deep = calc("footwall-design", seam + 2.5 * limit);
        assertEquals(2, number(deep, "berms"));
        assertTrue(number(deep, "alpha") < 28 && number(deep, "n") > 1.299);
        assertEquals(number(deep, "n"), number(opened("footwall-design", seam + 2.5 * limit, "-polygon"), "fos"), 0.03);
    }
}
