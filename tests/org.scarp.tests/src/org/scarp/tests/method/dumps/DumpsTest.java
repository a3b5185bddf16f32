package org.scarp.tests.method.dumps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.opened;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Verdict;
import org.scarp.model.Analysis;
import org.scarp.model.support.Elements;
import org.scarp.tests.Slope;

class DumpsTest {
    private static final String TABULATED = "alpha=30 beta=7 C=2tf/m2 phi=30 Cj=2tf/m2 gamma=1.85tf/m3 n=1 ";

    /** Appendix 16, table 2: 166 m at φ′ = 25°, where the force polygon finds no limit. */
    @Test
    void theLowerOfTableAndPolygonIsTaken() {
        assertEquals(166, number(calc("dump-on-weak-contact", TABULATED + "phiJ=25"), "H"), 1e-6);
        assertEquals(166, number(calc("dump", TABULATED + "phiJ=25 base=bedded"), "Hlimit"), 1e-6);
        assertEquals((110 + 142) / 2.0, number(calc("dump-on-weak-contact", TABULATED + "phiJ=17"), "Htable"), 1e-6);
        assertFalse(calc("dump-on-weak-contact", TABULATED + "phiJ=25 H=200").verdicts().stream()
                .allMatch(Verdict::met));
        assertEquals(
                Optional.empty(),
                calc("dump-on-weak-contact", TABULATED.replace("=30", "=34") + "phiJ=15")
                        .value("Htable"));
    }

    /** Appendix 16, table 3, gives 122 m. Spencer's method on the opened section is independent. */
    @Test
    void aWeakLayerIsSearched() {
        String dump = "alpha=25 C=2tf/m2 phi=25 gamma=1.85tf/m3 Cj=4tf/m2 phiJ=10 gammaJ=19 m=12 ";
        Result limit = calc("dump-on-weak-layer", dump + "n=1");
        assertEquals(122, number(limit, "Htable"), 1e-6);
        assertEquals(Math.min(122, number(limit, "Hengine")), number(limit, "H"));
        double factor = number(calc("dump-on-weak-layer", dump + "H=40"), "n");
        assertEquals(factor, number(opened("dump-on-weak-layer", dump + "H=40", "-spencer"), "fos"), 0.08 * factor);
    }

    /** The force polygon alone is 6 to 40 % above Spencer's method on these. */
    @ParameterizedTest
    @CsvSource({"1,30,8", "5,30,8", "15,30,8", "15,60,0", "30,40,12"})
    void aStrongDumpOnWeakGroundAgreesWithSpencer(int thickness, int cohesion, int friction) {
        String dump =
                "H=30 alpha=31 C=20 phi=33 gamma=19 gammaJ=19 m=" + thickness + " Cj=" + cohesion + " phiJ=" + friction;
        double spencer = number(opened("dump-on-weak-layer", dump, "-spencer"), "fos");
        assertEquals(spencer, number(calc("dump-on-weak-layer", dump), "n"), 0.08 * spencer);
    }

    /** A higher dump is never safer, and one at its limit height has the required factor. */
    @Test
    void theSearchOfAWeakLayerIsConsistent() {
        String dump = "C=120 phi=28 gamma=22 k=0.2 J=0.1 alpha=33 Cj=40 phiJ=10 gammaJ=19 m=10 ";
        assertEquals(1.3, number(calc("dump-on-weak-layer", dump + "n=1.3"), "n"), 0.002);
        double above = Double.POSITIVE_INFINITY;
        for (int height = 24; height <= 56; height += 8) {
            double factor = number(calc("dump-on-weak-layer", dump + "H=" + height), "n");
            assertTrue(factor < above, height + " m: " + factor);
            above = factor;
        }
    }

    /** Table 9.1 and section 9.1. */
    @Test
    void tablesGiveTheirCells() {
        assertEquals(1.2, number(calc("dump-safety-factor", "material=sand-clay base=bedded"), "nRequired"));
        assertEquals(
                1.1, number(calc("dump-safety-factor", "material=sand-clay base=bedded tested=true"), "nRequired"));
        assertEquals(1.2, number(calc("dump-safety-factor", "material=hard-rock base=weak loaded=true"), "nRequired"));
        assertRefused(calc("dump-safety-factor", "material=hard-rock base=weak"), Status.NO_SOLUTION, "not-tabulated");
        assertEquals("unlimited", option(calc("dump-scheme-selection", "base=strong C0=300tf/m2"), "scheme"));
        assertEquals(
                "homogeneous-slope",
                option(calc("dump-scheme-selection", "base=strong sigma0=900tf/m2 beta=15"), "scheme"));
        assertEquals("shear-stress-method", option(calc("dump-scheme-selection", "base=strong C0=50tf/m2"), "scheme"));
        assertArrayEquals(new double[] {4, 5, 7, 10}, column(calc("dump-settlement", ""), "settlement", "hard"));
    }

    @Test
    void clayTakesOverBetweenFifteenAndFortyPerCent() {
        String mix = "components=30;10;35|30;20;35 Cclay=40 phiClay=10 clay=";
        assertEquals(15, number(calc("dump-mixture-strength", mix + 15), "C"), 1e-9);
        assertEquals(10, number(calc("dump-mixture-strength", mix + 40), "phi"), 1e-9);
        assertTrue(has(calc("dump-mixture-strength", mix + 25), "linear-mix"));
    }

    /** Under a nearly level top the cut is a plain slope; a vertical one is H90. */
    @Test
    void anUndercutTendsToThePlainSlope() {
        String waste = " n=1.2 C=30 phi=32 gamma=19";
        double plain = number(calc("homogeneous-slope", "alpha=60" + waste), "H");
        assertEquals(plain, number(calc("dump-undercut", "H=25 alpha=1 alphaCut=60" + waste), "h"), 0.06 * plain);
        assertTrue(number(calc("dump-undercut", "H=40 alpha=30 alphaCut=60" + waste), "h") < plain);
        assertEquals(1, number(calc("dump-undercut", "H=40 alpha=30 alphaCut=90" + waste), "Hprime"), 0.01);
        assertRefused(
                calc("dump-undercut", "H=40 alpha=30 alphaCut=60 n=1.2 C=0 phi=35 gamma=19"),
                Status.NO_SOLUTION,
                "cohesionless");
    }

    /** The slice engine sums the same surface by other code. */
    @Test
    void theSetbackJustGivesTheRequiredFactor() {
        String dump = "H=20 alpha=35 C=25 phi=28 gamma=18 n=1.2 q=270 b=4.35";
        double least = number(calc("loaded-dump", dump), "setbackMin");
        assertTrue(least > 1);
        assertTrue(number(calc("loaded-dump", dump + " setback={}", 0.9 * least), "n") < 1.2);
        Slope slope = Slope.simple(10, 25);
        assertEquals(1.2, number(Slope.adopt(slope.analysis("vnimi.loaded-dump", dump.split(" "))), "n"), 1e-3);
        Analysis given = (Analysis) Elements.byId(slope.project, "loaded-given").orElseThrow();
        given.setMethod("vnimi.algebraic-summation");
        assertEquals(1.2, number(Slope.ENGINE.run(given, Progress.NONE).result(), "fos"), 2e-3);
    }

    /** Formula (9.2) by hand for a shoe, between two rows of the table. */
    @Test
    void aShoeTakesItsOwnColumns() {
        Result result =
                calc("dump-bearing-capacity", "support=shoe b=2 l=12 q=150 C=20 phi=22 gamma=18 n=1 P=100 L=48");
        assertEquals((2 / 4.0 * 18 * 2.71 + 20 * 16.615) / 250, number(result, "n"), 1e-9);
        assertRefused(
                calc("dump-bearing-capacity", "b=2 q=150 C=20 phi=40 gamma=18 n=1"),
                Status.NO_SOLUTION,
                "outside-bearing");
    }

    @Test
    void theTippingChartIsTheBorderOfTheVerdict() {
        String truck = "truck=belaz-549 H=30 alpha=35 gamma=20 ";
        Point border = calc("truck-tipping", truck + "C=25 phi=32")
                .charts()
                .get(0)
                .series()
                .get(0)
                .points()
                .get(4);
        Result onBorder = calc("truck-tipping", truck + "chart=false phi={} C={}", border.x(), border.y());
        assertEquals(1.2, number(onBorder, "n"), 1e-3);
        assertEquals(
                1.2,
                DoubleStream.of(column(onBorder, "blocks", "R")).sum()
                        / DoubleStream.of(column(onBorder, "blocks", "T")).sum(),
                1e-3);
        assertEquals(
                Status.INVALID_INPUT,
                calc("truck-tipping", "truck=belaz-7521 H=30 alpha=35 gamma=20 C=25 phi=32")
                        .status());
    }
}
