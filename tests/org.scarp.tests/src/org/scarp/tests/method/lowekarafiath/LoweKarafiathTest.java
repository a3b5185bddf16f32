package org.scarp.tests.method.lowekarafiath;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class LoweKarafiathTest {
    @Test
    void sideForcesLieBetweenTheGroundAndTheBaseAndCloseAtTheToe() {
        Result result = Slope.simple(10, 25).line(20, 0, 40, 2, 48, 10).run("lem.lowe-karafiath");
        double[] xs = Results.column(result, "slices", "xR");
        double[] thrusts = Results.column(result, "forces", "E");
        double[] shears = Results.column(result, "forces", "X");
        for (int i = 0; i < xs.length - 1; i++) {
            double tangent = xs[i] > 40 ? (0 + 1) / 2.0 : xs[i] < 40 ? (0.5 + 0.1) / 2 : 0.4;
            assertEquals(tangent * thrusts[i], shears[i], 1e-8);
        }
        assertEquals(0, thrusts[xs.length - 1], 1e-5);
    }
}
