package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/** On a plane in one soil every method must give the factor of a rigid block, from statics. */
class SlidingBlockTest {
    static List<String> methods() {
        return Slope.SLICE_METHODS;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aVerticalCutInClay(String method) {
        Slope cut = new Slope()
                .stratum(20, 25, 0, 0, 0, 10, 0, 10, 5, 30, 5, 30, -5, 0, -5)
                .line(10, 0, 15, 5);
        assertEquals(4 * 25 / (20 * 5.0), cut.factor(method), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void withInclinedLoadsAndAnEarthquake(String method) {
        Slope slope = Slope.simple(10, 25)
                .load(42, 48, 10, 30, -20)
                .force(45, 50, 35)
                .seismic(0.15, -0.05)
                .line(20, 0, 50, 10);
        double weight = 20 * 50;
        double down = 0.95 * weight + 120 * Math.cos(Math.toRadians(20)) + 50 * Math.cos(Math.toRadians(35));
        double downslope = 0.15 * weight + 120 * Math.sin(Math.toRadians(20)) - 50 * Math.sin(Math.toRadians(35));
        assertEquals(block(10, 25, 30, 10, down, downslope, 0), slope.factor(method), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void withWaterPondedAgainstAVerticalFace(String method) {
        Slope cut = new Slope()
                .stratum(20, 12, 30, 0, 0, 10, 0, 10, 5, 30, 5, 30, -5, 0, -5)
                .water(0, 3, 30, 3)
                .line(10, 0, 15, 5);
        double thrust = 9.81 * 3 * 3 / 2;
        assertEquals(block(12, 30, 5, 5, 250, -thrust, thrust * Math.sqrt(2)), cut.factor(method), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void withoutCohesion(String method) {
        assertEquals(
                3 * Math.tan(Math.toRadians(30)),
                Slope.simple(0, 30).line(20, 0, 50, 10).factor(method),
                1e-3);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aBlockThatLiftsOffHasNoFactor(String method) {
        Slope slope = Slope.simple(0, 30).water(0, 14, 70, 14).line(20, 0, 50, 10);
        slope.scenario.getWater().get(0).setPonded(false);
        Results.assertRefused(slope.run(method), Status.NO_SOLUTION, "lifts-off");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void levelGroundHasNoFactor(String method) {
        Slope level =
                new Slope().stratum(20, 10, 25, 0, 0, 40, 0, 40, -10, 0, -10).circle(20, 10, 14);
        Results.assertRefused(level.run(method), Status.NO_SOLUTION, "no-driving-force");
    }

    private static double block(
            double c, double phi, double run, double rise, double down, double downslope, double uplift) {
        double length = Math.hypot(run, rise);
        double normal = (down * run - downslope * rise) / length - uplift;
        return (c * length + normal * Math.tan(Math.toRadians(phi))) / ((down * rise + downslope * run) / length);
    }
}
