package org.scarp.tests.method.maslovberer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** SlidingBlockTest holds the reduction to a block on a plane. */
class MaslovBererTest {
    private static final String ID = "lem.maslov-berer";

    /** Without cohesion ψ = φ, so a block of 1000 kN/m has Q = W tan α and T = W (tan α − tan(α − φ)). */
    @Test
    void givesTheClassicalRatioAndThrustOfABlock() {
        Slope slope = Slope.simple(0, 15).line(20, 0, 50, 10);
        slope.scenario.setRequiredFactor(1.3);
        double push = 1000 / 3.0;
        double taken = push - 1000 * Math.tan(Math.atan(1 / 3.0) - Math.toRadians(15));
        Result result = slope.run(ID);
        assertEquals(taken / push, Results.number(result, "KRatio"), 1e-9);
        assertEquals(1.3 * push - taken, Results.number(result, "EGreatest"), 1e-7);
        assertEquals(taken / push, slope.factor(ID, "definition=ratio"), 1e-9);
    }

    @Test
    void bothDefinitionsAgreeAtTheLimit() {
        double factor = Slope.simple(10, 25).circle(26, 24, 26).factor(ID);
        Slope limit = Slope.simple(10 / factor, Math.toDegrees(Math.atan(Math.tan(Math.toRadians(25)) / factor)))
                .circle(26, 24, 26);
        assertEquals(1, limit.factor(ID, "definition=ratio"), 1e-8);
    }
}
