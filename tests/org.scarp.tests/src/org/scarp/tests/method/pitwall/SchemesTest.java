package org.scarp.tests.method.pitwall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.opened;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Calculation.tan;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Flag;

/** The printed examples are in the bundle's verification.json. */
class SchemesTest {
    private static final String WALL = "H=100 alpha=35 C=8tf/m2 phi=27 gamma=2.28tf/m3";
    private static final String GENTLE = "H=48.1 alpha=25 beta=1 C=8tf/m2 phi=27 Cj=2.5tf/m2 phiJ=8 gamma=2.28tf/m3";

    /** Recomputed dry limits of γ H / C, which hold the construction to 3 %. */
    @ParameterizedTest
    @CsvSource({
        "15,30,22.2",
        "15,60,8.1",
        "20,30,44.3",
        "20,50,13.4",
        "25,40,32.0",
        "30,40,63.8",
        "30,60,15.5",
        "35,50,39.6"
    })
    void dryLimitHeights(double phi, double alpha, double size) {
        assertEquals(
                size,
                number(
                        calc("homogeneous-slope", "n=1 C=20 gamma=20 crossCheck=false phi={} alpha={}", phi, alpha),
                        "H"),
                0.03 * size);
    }

    @Test
    void heightAngleAndFactorAreInversesOfEachOther() {
        Random random = new Random(7);
        for (int i = 0; i < 12; i++) {
            boolean gentle = i % 2 == 0;
            String method = gentle ? "gentle-bedding" : "homogeneous-slope";
            String rock = "crossCheck=false gamma=22 J=0.05 k=" + 0.4 * random.nextDouble() + " C="
                    + (40 + 100 * random.nextDouble()) + " phi=" + (20 + 10 * random.nextDouble())
                    + (gentle ? " beta=3 Cj=20 phiJ=12" : "");
            double alpha = 35 + 30 * random.nextDouble();
            double height = number(calc(method, rock + " n=1.3 alpha={}", alpha), "H");
            assertEquals(1.3, number(calc(method, rock + " H={} alpha={}", height, alpha), "n"), 1e-3, rock);
            assertEquals(alpha, number(calc(method, rock + " H={} n=1.3", height), "alpha"), 0.05, rock);
        }
    }

    /** Formula (5.2), and tan φ / tan α for a skin slide. */
    @Test
    void limitsAreTheClosedForms() {
        assertEquals(
                2 * 40 / tan(35) / 20,
                number(calc("homogeneous-slope", "alpha=90 n=1 C=40 phi=20 gamma=20"), "H"),
                1e-3);
        assertEquals(
                tan(35) / tan(30), number(calc("homogeneous-slope", "H=50 alpha=30 C=0 phi=35 gamma=20"), "n"), 2e-3);
        assertEquals(
                new Flag(true),
                calc("homogeneous-slope", "alpha=20 n=1.2 C=40 phi=30 gamma=20")
                        .value("unlimited")
                        .orElseThrow());
    }

    /** Taylor (1937): a flat slope with φ = 0 over deep clay fails at γ H / c = 5.52. */
    @Test
    void aBaseFailureIsFoundAndCrossChecked() {
        Result result = calc("homogeneous-slope", "H=10 alpha=20 C=40 phi=0 gamma=20 n=1.2");
        assertTrue(has(result, "floor-unchecked") && has(result, "free-worse"));
        assertEquals(5.52 * 40 / 200, number(result, "nFree"), 0.02);
        assertFalse(result.verdicts().stream().allMatch(Verdict::met));
    }

    /** Recomputed for appendix 10, example 1: 1.166. A straight envelope is the same sum. */
    @Test
    void summationAndShearStressesAgree() {
        double summed = number(calc("homogeneous-slope", WALL + " solver=algebraic-summation"), "n");
        assertEquals(1.166, summed, 0.005);
        double c = 8 * 9.80665;
        assertEquals(
                summed,
                number(
                        calc(
                                "homogeneous-slope",
                                WALL + " solver=shear-stress-method envelope=0;{}|5000;{}",
                                c,
                                c + 5000 * tan(27)),
                        "n"),
                1e-4);
    }

    /** Formula (5.16), which the method finds by searching the crack. */
    @Test
    void anUndercutBenchIsTheClosedForm() {
        Random random = new Random(3);
        for (int i = 0; i < 15; i++) {
            double phi = 10 + 10 * random.nextDouble();
            double beta = phi + 5 + 25 * random.nextDouble();
            double alpha = Math.min(90, beta + 5 + 50 * random.nextDouble());
            double height =
                    20 * cos(phi) / (24 * cos(beta) * sin(beta - phi)) / (1 - Math.sqrt(tan(beta) / tan(alpha)));
            assertEquals(
                    height,
                    number(
                            calc(
                                    "undercut-bench-height",
                                    "n=1 Cj=20 gamma=24 phiJ={} beta={} alpha={}",
                                    phi,
                                    beta,
                                    alpha),
                            "H"),
                    1e-3 * height);
        }
    }

    @Test
    void aContactBelowTheToeJoinsTheOneAtTheToe() {
        double atToe = number(calc("gentle-bedding", GENTLE), "n");
        assertEquals(atToe, number(calc("gentle-bedding", GENTLE + " d=0.01"), "n"), 0.002);
        Result deep = calc("gentle-bedding", GENTLE + " d=8");
        assertTrue(has(deep, "below-toe-unchecked"));
        assertEquals(
                number(deep, "n"), number(opened("gentle-bedding", GENTLE + " d=8", "-spencer"), "fos"), 0.1 * atToe);
    }

    /** Spencer's method is independent, and lies a little below a force polygon with all its strength mobilised. */
    @ParameterizedTest
    @CsvSource({
        "homogeneous-slope," + WALL + " k=0.3 J=0.1,0.06",
        "gentle-bedding," + GENTLE + ",0.12",
        "bedding-parallel-slope,H=26 beta=30 C=80 phi=25 Cj=8 phiJ=9 gamma=20,0.15",
        "undercut-bench-height,H=10 alpha=60 beta=35 C=200 phi=30 Cj=20 phiJ=15 gamma=23,0.002"
    })
    void anOpenedSectionGivesTheSameAnswer(String method, String inputs, double spread) {
        double factor = number(calc(method, inputs), "n");
        assertEquals(factor, number(opened(method, inputs, "-given"), "fos"), spread * factor);
        double polygon = number(opened(method, inputs, "-polygon"), "fos");
        assertTrue(polygon < 1.005 * factor && polygon > 0.95 * factor, polygon + " against " + factor);
    }

    /** A steep wall full of water fails on every surface of the scheme that can form. */
    @Test
    void aPolygonThatDoesNotCloseIsNoAnswer() {
        assertRefused(
                calc("homogeneous-slope", "H=60 alpha=70 gamma=22 C=30 phi=25 k=0.9 J=0.1"),
                Status.NO_SOLUTION,
                "not-closed");
    }

    @Test
    void inputOutsideASchemeIsRefused() {
        assertRefused(calc("homogeneous-slope", "H=10 C=40 phi=20 gamma=20"), Status.INVALID_INPUT, "two-of-three");
        assertRefused(
                calc("homogeneous-slope", "H=10 alpha=30 C=40 phi=20 gamma=2.1"), Status.INVALID_INPUT, "bad-value");
        assertRefused(
                calc("steep-concordant-bedding", "H=50 alpha=50 beta=40 C=80 phi=25 Cj=8 phiJ=9 gamma=20"),
                Status.INVALID_INPUT,
                "beds-undercut");
        assertRefused(
                calc("gentle-bedding", GENTLE.replace("phiJ=8", "phiJ=30")), Status.INVALID_INPUT, "contact-stronger");
        assertRefused(calc("homogeneous-slope", "alpha=40 n=1 C=0 phi=30 gamma=20"), Status.NO_SOLUTION, "no-height");
    }
}
