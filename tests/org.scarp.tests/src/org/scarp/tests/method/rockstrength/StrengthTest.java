package org.scarp.tests.method.rockstrength;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Calculation.tan;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;

/** Expected values are the cells of the tables of the rules, or their formulas worked by hand. */
class StrengthTest {
    @Test
    void partialFactorsMultiply() {
        assertEquals(100 / 1.32, number(calc("design-strength", "C=100 phi=30 factors=1.1|1.2"), "Cn"), 1e-9);
    }

    /** Mohr-Coulomb: σ0 = 2 c cos φ / (1 − sin φ). */
    @Test
    void cohesionReturnsTheUniaxialStrength() {
        Result result = calc("cohesion-from-ucs", "sigma0=400kgf/cm2 phi=32");
        assertEquals(400 * 98.0665, 2 * number(result, "C0") * cos(32) / (1 - sin(32)), 1e-6);
        assertEquals(4, number(result, "f"), 1e-9);
    }

    @Test
    void theGapsOfTheWeakeningTableAreNotInterpolated() {
        assertEquals(4, number(calc("rock-mass-cohesion", "C0=150kgf/cm2 rockClass=medium H=100 l=1"), "a"));
        assertRefused(
                calc("rock-mass-cohesion", "C0=90kgf/cm2 rockClass=medium H=100 l=1"),
                Status.INVALID_INPUT,
                "outside-table");
        assertEquals(
                950 / (1 + 2 * Math.log(100)) + 50,
                number(calc("rock-mass-cohesion", "C0=1000 Cj=50 a=2 H=100 l=1"), "Cm"),
                1e-9);
    }

    @Test
    void tablesGiveTheirCells() {
        Result contact = calc("contact-strength", "rock=siltstone surface=even-rough contact=compacted");
        assertArrayEquals(
                new double[] {22, 26, 98.0665},
                Stream.of("phiJ", "phiJMax", "Cj")
                        .mapToDouble(key -> number(contact, key))
                        .toArray(),
                1e-9);
        assertEquals(1.4, number(calc("required-safety-factor", "stage=design-rock wall=working"), "nRequired"));
        assertEquals(1.5, number(calc("required-safety-factor", "wall=bench"), "nRequired"));
        Result undermined = calc("undermined-slope", "zone=cracking C=600 m=3 beta=60");
        assertEquals(100, number(undermined, "Cm"), 1e-9);
        assertEquals(6, column(undermined, "zones", "h")[1], 1e-9);
        assertEquals(80, number(calc("permafrost-slope", "slope=wall-frozen ground=hard-rock Cfrozen=100"), "C"), 1e-9);
        assertEquals(1.05, number(calc("permafrost-slope", "slope=wall-thawed Cthawed=40"), "nRequired"));
    }

    /** The weighted strength must resist just as the layers do. */
    @Test
    void meansAreOfTangents() {
        assertEquals(
                (tan(20) + tan(40)) / 2, tan(number(calc("strength-averaging", "tests=10;20|30;40"), "phi")), 1e-9);
        Result mean = calc("weighted-strength", "layers=10;100;20;15;5;18|30;300;80;32;15;24");
        assertEquals(
                10 * (20 + 100 * tan(15)) + 30 * (80 + 300 * tan(32)),
                40 * number(mean, "C") + 10_000 * tan(number(mean, "phi")),
                1e-6);
        assertEquals(22.5, number(mean, "gamma"), 1e-9);
        assertTrue(has(mean, "weight-varies"));
    }

    @Test
    void bothReadingsOfTheScatterAreShown() {
        Result result = calc("layer-merging", "layers=90;25|110;25");
        assertEquals(10, number(result, "Arms"), 1e-9);
        assertEquals(Math.sqrt(200) / 4, number(result, "A"), 1e-9);
        assertEquals("readings-differ", option(result, "merging"));
    }
}
