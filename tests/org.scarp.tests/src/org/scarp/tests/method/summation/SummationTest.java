package org.scarp.tests.method.summation;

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

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Slope;

class SummationTest {
    /** On a dry circle the sum of forces is the ordinary method's sum of moments. */
    @Test
    void onACircleItIsTheOrdinaryMethod() {
        Slope slope = Slope.simple(10, 25).circle(25, 20, 22);
        assertEquals(slope.factor("lem.ordinary"), slope.factor("vnimi.algebraic-summation"), 2e-3);
        Slope searched = Slope.simple(10, 25);
        assertEquals(searched.factor("lem.ordinary"), searched.factor("vnimi.algebraic-summation"), 5e-3);
    }

    /** Formula (5.9) by hand, from the method's own stresses and an envelope that flattens. */
    @Test
    void shearStressesReadTheEnvelope() {
        Result result = Slope.simple(0, 0)
                .madeOf("tabulatedMaterial", "gamma='20' sigma='0 40 500' tau='10 30 30'")
                .circle(25, 20, 22)
                .run("vnimi.shear-stress-method");
        double[] lengths = column(result, "stresses", "l");
        double[] normal = column(result, "stresses", "sigma");
        double[] shear = column(result, "stresses", "tau");
        assertEquals(
                IntStream.range(0, lengths.length)
                                .mapToDouble(i -> lengths[i] * Math.min(30, 10 + normal[i] / 2))
                                .sum()
                        / IntStream.range(0, lengths.length)
                                .mapToDouble(i -> lengths[i] * shear[i])
                                .sum(),
                number(result, "fos"),
                1e-3);
        Slope straight = Slope.simple(10, 25).circle(25, 20, 22);
        assertEquals(straight.factor("vnimi.algebraic-summation"), straight.factor("vnimi.shear-stress-method"), 1e-9);
    }

    /** Formula (5.22): on a circle b = exp(−(j − jm) tan φ′). */
    @Test
    void theSharesOfASynclineTendToTheSpiral() {
        Slope slope = Slope.simple(10, 25).circle(25, 20, 22);
        slope.surface().setSlices(400);
        Result result = slope.run("vnimi.syncline-transfer");
        double[] dips = column(result, "blocks", "j");
        assertEquals(
                Math.exp(-Math.toRadians(dips[0] - dips[dips.length - 1]) * tan(25) / number(result, "fos")),
                column(result, "blocks", "b")[0],
                3e-3);
        assertEquals(slope.factor("lem.spencer"), number(result, "fos"), 0.03 * number(result, "fos"));
    }

    @Test
    void headsBecomeWaterForces() {
        double water = 9.80665 * 22 * 15 / cos(33);
        Result result = calc("hydraulic-dump", "blocks=6000;33;13;100;;30;8;15 kf=0.001");
        assertEquals(((6000 * cos(33) - water) * tan(13) + 100) / (6000 * sin(33)), number(result, "n"), 1e-9);
        assertTrue(has(result, "heads-change"));
        assertRefused(calc("hydraulic-dump", "blocks=6000;33;13;100;5;30;8;15"), Status.INVALID_INPUT, "water-one-way");
    }

    /** A triangle of 100 m² slides from a plane at 45° onto one at 20°, where friction alone holds it. */
    @Test
    void backAnalysisIsTwoSlidingBlocks() {
        double low = -40 * tan(20);
        Result result = calc(
                "back-analysis",
                "gamma=20 surface=-40;{}|0;0|20;20 before=-40;{}|0;0|10;20|20;20 after=-40;{}|-20;{}|0;0|20;20",
                low,
                low,
                low,
                low / 2 + 5);
        assertEquals(20, number(result, "phi"), 1e-6);
        assertEquals(2000 * (sin(45) - cos(45) * tan(20)) / Math.hypot(20, 20), number(result, "C"), 1e-6);
    }
}
