package org.scarp.tests.method.pitshape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Calculation.tan;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.number;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.model.Analysis;
import org.scarp.model.support.Elements;
import org.scarp.tests.Slope;

class ShapeTest {
    private static final String WALL = "H=120 n=1.3 C=250 phi=30 gamma=24 ";

    @Test
    void topplingNeedsItsReading() {
        assertRefused(calc("toppling-correction", WALL + "beta=80 phiJ=15"), Status.INVALID_INPUT, "read-toppling");
        assertEquals(
                Status.INVALID_INPUT,
                calc("toppling-correction", WALL + "beta=80 phiJ=15 deltaAlpha=0")
                        .status());
        assertEquals(
                number(calc("homogeneous-slope", WALL.strip()), "alpha") - 7,
                number(calc("toppling-correction", WALL + "beta=80 phiJ=15 deltaAlpha=7"), "alpha"),
                1e-6);
    }

    /** The rules of clauses 5.4.2 to 5.4.6, by hand. */
    @Test
    void curvatureAppliesTheReading() {
        String wall = "H=120 n=1 C=120 phi=30 gamma=24 alphaS=40 R=100 ";
        Result round = calc("plan-curvature-correction", wall + "shape=round deltaAlpha=4");
        assertEquals(44, number(round, "alpha"));
        assertEquals(10 / tan(60), number(round, "Rprime"), 1e-9);
        assertEquals(
                46,
                number(calc("plan-curvature-correction", wall + "shape=corner delta=60 deltaAlpha=12"), "alpha"),
                1e-9);
        assertRefused(calc("plan-curvature-correction", wall + "shape=convex"), Status.INVALID_INPUT, "read-convex");
        assertRefused(
                calc("plan-curvature-correction", wall + "shape=convex deltaAlpha=0"),
                Status.INVALID_INPUT,
                "read-convex");
    }

    /** Spencer's method checks the optimised profile independently. */
    @Test
    void aConvexProfileSavesStrippingAndStands() {
        Slope slope = Slope.simple(10, 25);
        Analysis analysis = slope.analysis("vnimi.convex-profile", (WALL + "alphaMax=65").split(" "));
        Result result = Slope.adopt(analysis);
        double[] angles = column(result, "profile", "alpha");
        assertTrue(
                IntStream.range(1, angles.length).allMatch(i -> angles[i] <= angles[i - 1]) && angles[0] <= 65 + 1e-9);
        assertEquals(
                120 * 120 / 2.0 * (1 / tan(number(result, "alphaPlane")) - 1 / tan(number(result, "alphaEq"))),
                number(result, "saving"),
                1e-6);
        assertTrue(number(result, "saving") > 0 && number(result, "n") >= 1.3);
        Analysis spencer =
                (Analysis) Elements.byId(slope.project, "convex-spencer").orElseThrow();
        assertEquals(1.3, number(Slope.ENGINE.run(spencer, Progress.NONE).result(), "fos"), 0.08);
    }

    /** Rankine's active pressure on a rectangle 10 m deep and 20 m long, times tan φ. */
    @Test
    void aSideFaceHoldsByRankinesPressure() {
        double side = 20 * 10 * 10 / 2.0 / 3 * 20 * tan(30);
        assertEquals(
                (50 * 900 + side) / (50 * 1000),
                number(
                        calc(
                                "confined-section-3d",
                                "C=0 phi=30 gamma=20 sections=0;800;1000|50;1000;1000 ends=10;20;0"),
                        "n"),
                1e-9);
    }

    @Test
    void aLongWallIsThePlaneCase() {
        String wall = "H=10 alpha=26.565 C=10 phi=25 gamma=20 L=";
        double plane = Slope.simple(10, 25).factor("vnimi.algebraic-summation");
        assertEquals(plane, number(calc("confined-section-3d", wall + 5000), "n"), 0.03 * plane);
        assertTrue(number(calc("confined-section-3d", wall + 15), "n")
                > number(calc("confined-section-3d", wall + 50), "n"));
    }

    /**
     * Without cohesion the prism is a tetrahedron of end area S and depth t, whose side adds γ tan φ tan² ε t S / 3.
     */
    @Test
    void aConsoleIsATetrahedron() {
        double spread = 1 / tan(35) - 1 / tan(65) / cos(30);
        double length = 30 * spread / tan(30);
        double depth = 30 * spread * tan(35);
        Result result = calc("diagonal-bedding-3d", "H=30 alpha=65 beta=35 delta=30 C=0 phi=30 Cj=0 phiJ=18 gamma=24");
        double whole = tan(18) / tan(35) + tan(30) / 3 * depth / (length * sin(35));
        assertEquals(whole, number(result, "n"), 0.01 * whole);
        assertEquals(
                tan(18) / tan(35),
                number(
                        calc(
                                "diagonal-bedding-3d",
                                "wall=curved beta=35 C=0 phi=30 Cj=0 phiJ=18 P1=1000 P2=0 S1=1 S2=1 S3=1"),
                        "n"),
                1e-9);
    }
}
