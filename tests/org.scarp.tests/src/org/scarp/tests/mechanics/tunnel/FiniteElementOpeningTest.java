package org.scarp.tests.mechanics.tunnel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertAlike;
import static org.scarp.tests.mechanics.tunnel.Tunnels.assertNear;
import static org.scarp.tests.mechanics.tunnel.Tunnels.calc;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;

/** Finite elements against closed forms. Kirsch's and Salençon's plainest cases are among the worked examples. */
class FiniteElementOpeningTest {
    private static final String ELASTIC = "q=10 G=2000 nu=0.3 strength=elastic steps=1 ";

    /** Kirsch with a pressure P: σθ = 3 σv − σh − P at the side, and U = ((σv + σh) / 2 − P) / 2G on average. */
    @Test
    void kirschHoldsUnderAPressureAndAHighHorizontalStress() {
        Result result = calc("fe-opening", ELASTIC + "S=30 k0=1.5 P=1");
        assertNear(14, number(result, "sigmaSide"), 0.02);
        assertNear(34, number(result, "sigmaRoof"), 0.02);
        assertNear(11.5 / 4000, number(result, "U"), 0.01);
    }

    /** Inglis: σθ = q (1 + 2a / b − K0) at the end of the semi-axis a of an ellipse. */
    @Test
    void aDrawnEllipseHasTheStressOfInglis() {
        String outline = IntStream.range(0, 120)
                .mapToObj(i -> (500 + 3 * Math.cos(i * Math.PI / 60)) + ";" + (-70 - 2 * Math.sin(i * Math.PI / 60)))
                .collect(Collectors.joining("|"));
        assertNear(
                10 * (1 + 3 - 0.5),
                number(calc("fe-opening", ELASTIC + "k0=0.5 P=0 outline=" + outline), "sigmaSide"),
                0.02);
    }

    @Test
    void theNumericalCurveIsSalencons() {
        String rock = "q=20 phi=25 sigmaC=6 G=1500 nu=0.3 psi=10 S=16 ";
        Result result = calc("fe-opening", rock + "P=0.5 steps=6 size=0.25");
        double[] pressures = Results.column(result, "curve", "P");
        for (int i = 1; i < pressures.length; i++) {
            Result exact = calc("elastoplastic-reference", rock + "sigmaRes=6 P=" + pressures[i]);
            assertNear(number(exact, "U"), Results.column(result, "curve", "U")[i], 0.05);
            assertNear(number(exact, "r12"), Results.column(result, "curve", "r12")[i], 0.05);
        }
        assertEquals(0, pressures[pressures.length - 1]);
    }

    /** On an uneven mesh such rock breaks into shear bands, and moves by a third more. */
    @Test
    void weakRockWithoutDilationStaysAxisymmetric() {
        String rock = "q=20 phi=42 sigmaC=4 G=2000 nu=0.3 psi=0 S=16 P=0";
        Result result = calc("fe-opening", rock);
        assertAlike(calc("elastoplastic-reference", rock + " sigmaRes=4"), result, 0.05, "r12", "U");
        Results.finding(result, "shear-bands");
    }

    @Test
    void aSupportMeetsTheNumericalCurveWhereItMeetsTheExactOne() {
        String given = "q=20 phi=30 sigmaC=16 G=2000 nu=0.25 psi=0 S=16 U0=0.004 ks=1000 Pmax=3";
        assertAlike(
                calc("support-equilibrium", given + " model=elastoplastic-reference sigmaRes=16"),
                calc("fe-opening", given + " steps=4 size=0.35"),
                0.05,
                "P",
                "U",
                "capacityRatio");
    }

    /** Far from the wall the stress is the weight of the rock above. */
    @Test
    void theStressGrowsWithDepthAndLooseRockFallsIn() {
        Result result = calc("fe-opening", ELASTIC + "width=4 q=2 H=80 gammaRock=0.025 P=0 size=0.3");
        for (int sign : new int[] {-1, 1}) {
            double[] hoop = Results.column(result, sign < 0 ? "roof" : "floor", "sigmaTheta");
            assertNear(2 * (1 + 1 / 36.0) + sign * 12 * 0.025, hoop[hoop.length - 1], 0.02);
        }
        Results.assertRefused(
                calc(
                        "fe-opening",
                        "shape=rectangle width=4 height=3 q=0.2 H=10 gammaRock=0.02"
                                + " G=20 nu=0.3 phi=30 c=0 P=0 size=1 steps=3"),
                Status.NO_SOLUTION,
                "collapses");
    }

    @Test
    void impossibleSitesAreRefused() {
        Map.of(
                        "k0=0.1 strength=peak phi=20 c=0 width=4",
                        "overstressed",
                        "width=4 H=2.1",
                        "no-cover",
                        "outline=0;0|4;4|4;0|0;4",
                        "self-crossing",
                        "shape=arch width=4 height=4 rise=3",
                        "vault-too-high",
                        "width=4 height=3",
                        "unused",
                        "width=4 k0=0.5 P=9",
                        "above-initial")
                .forEach((inputs, key) -> Results.assertRefused(
                        calc("fe-opening", ELASTIC + "size=1 P=0 " + inputs), Status.INVALID_INPUT, key));
    }
}
