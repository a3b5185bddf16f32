package org.scarp.tests.method.shakhunyants;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** SlidingBlockTest holds the reduction to a block on a plane. */
class ShakhunyantsTest {
    private static final String ID = "lem.shakhunyants";

    /** Two blocks, summed by hand: 640 kN/m on 45°, and 1600 kN/m on a base that falls 2 m in 20. */
    @Test
    void twoBlocksGiveTheTextbookSumsAndThrust() {
        Slope slope = Slope.simple(5, 20).with("slipLine", "boundaries='40'", 20, 0, 40, 2, 48, 10);
        slope.scenario.setRequiredFactor(2.5);
        double phi = Math.toRadians(20);
        double[][] blocks = {{640, Math.PI / 4, 8}, {1600, Math.atan(0.1), 20}};
        double[] resisting = new double[2];
        double[] driving = new double[2];
        for (int i = 0; i < 2; i++) {
            double alpha = blocks[i][1];
            double projection = Math.cos(phi) / Math.cos(alpha - phi);
            resisting[i] =
                    (blocks[i][0] * Math.cos(alpha) * Math.tan(phi) + 5 * blocks[i][2] / Math.cos(alpha)) * projection;
            driving[i] = blocks[i][0] * Math.sin(alpha) * projection;
        }
        Result result = slope.run(ID);
        assertEquals((resisting[0] + resisting[1]) / (driving[0] + driving[1]), Results.number(result, "fos"), 1e-9);
        assertArrayEquals(
                new double[] {
                    2.5 * driving[0] - resisting[0], 2.5 * (driving[0] + driving[1]) - resisting[0] - resisting[1]
                },
                Results.column(result, "thrust", "E"),
                1e-7);
    }

    /** At the limit every definition of the factor agrees, so a slope weakened by Janbu's factor has K = 1. */
    @Test
    void agreesWithForceEquilibriumAtTheLimit() {
        double factor = Slope.simple(10, 25).circle(26, 24, 26).factor("lem.janbu");
        Slope limit = Slope.simple(10 / factor, Math.toDegrees(Math.atan(Math.tan(Math.toRadians(25)) / factor)))
                .circle(26, 24, 26);
        assertEquals(1, limit.factor(ID), 1e-8);
    }
}
