package org.scarp.tests.method.corps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class CorpsOfEngineersTest {
    @Test
    void sideForcesAreParallelToTheLineFromHeadToToe() {
        assertInclinations(slope().run("lem.corps-of-engineers"), x -> 10.0 / 32);
    }

    @Test
    void orToTheGround() {
        assertInclinations(
                slope().run("lem.corps-of-engineers", "inclination=ground"),
                x -> (Math.signum(x - 20) + Math.signum(40 - x)) / 4);
    }

    private static Slope slope() {
        return Slope.simple(10, 25).line(16, 0, 24, -2, 38, 1, 48, 10);
    }

    private static void assertInclinations(Result result, DoubleUnaryOperator expected) {
        double[] xs = Results.column(result, "slices", "xR");
        double[] thrusts = Results.column(result, "forces", "E");
        double[] shears = Results.column(result, "forces", "X");
        IntStream.range(0, xs.length - 1)
                .forEach(i -> assertEquals(expected.applyAsDouble(xs[i]) * thrusts[i], shears[i], 1e-8));
        assertEquals(0, thrusts[xs.length - 1], 1e-5);
    }
}
