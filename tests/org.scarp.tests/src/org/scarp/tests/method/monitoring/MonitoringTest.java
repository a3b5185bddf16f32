package org.scarp.tests.method.monitoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.Calculation.calc;
import static org.scarp.tests.Calculation.cos;
import static org.scarp.tests.Calculation.sin;
import static org.scarp.tests.Results.assertRefused;
import static org.scarp.tests.Results.column;
import static org.scarp.tests.Results.has;
import static org.scarp.tests.Results.number;
import static org.scarp.tests.Results.option;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;

class MonitoringTest {
    private static final String CURVE = "curve=0.002;0.5|0.006;0.9|0.01;1|0.02;0.8";

    /** Simple shear g on planes that dip at 40° moves two points l apart by g l sin 40° against each other. */
    @Test
    void simpleShearIsRecovered() {
        assertEquals(
                0.004,
                number(
                        calc(
                                "observed-shear-strain",
                                "b1=0.1 alpha1=40 alpha2=40 l=20 b2={}",
                                0.1 + 0.004 * 20 * sin(40)),
                        "g"),
                1e-12);
        assertRefused(
                calc("observed-shear-strain", "b1=0.1 alpha1=0 alpha2=40 l=20 b2=0.2"),
                Status.NO_SOLUTION,
                "horizontal");
    }

    /** The same field, growing steadily for 100 days, with the pit on either side. */
    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void readingsGiveStrainFactorAndTime(double pit) {
        StringJoiner rows = new StringJoiner("|", "readings=", " ");
        for (int day : new int[] {100, 0, 50}) {
            for (int mark = 0; mark < 4; mark++) {
                double moved = 0.004 * 20 * mark * sin(40) * day / 100;
                rows.add("R" + mark + ";" + day + ";" + pit * (20 * mark + moved * cos(40)) + ";"
                        + (200 - moved * sin(40)));
            }
        }
        Result result = calc("benchmark-readings", rows + CURVE + " H=120 alpha=35 xi=0.008 ahead=50");
        double most = 0.004 * 60 * sin(40);
        assertEquals(0.004, number(result, "gMax"), 1e-9);
        assertEquals(1 / 0.7, number(result, "nObserved"), 1e-6);
        assertEquals(1.5 * most, number(result, "uForecast"), 1e-9);
        assertEquals((0.008 * 120 / sin(35) - most) / (most / 100), number(result, "T"), 1e-6);
        assertFalse(has(result, "accelerates"));
    }

    /** With u = −ln(tf − t), 1 / v falls in a straight line to zero at tf (Fukuzono, 1985). */
    @Test
    void anAcceleratingBenchmarkIsFlagged() {
        Result result = calc(
                "benchmark-readings",
                IntStream.rangeClosed(0, 9)
                        .mapToObj(i -> "A;" + i + ";0;" + 0.1 * Math.log(20 - i))
                        .collect(Collectors.joining("|", "readings=", "")));
        assertTrue(has(result, "accelerates"));
        assertEquals(11, number(result, "Tinverse"), 0.05);
    }

    /** Two layers of equal strength that peak at different strains never give it all at once. */
    @Test
    void curvesAreCombinedByForce() {
        Result result = calc(
                "safety-factor-from-strain",
                "layers=100;10|50;20 curves=1;0.01;1|1;0.02;0.6|2;0.02;1 T=1000 gMax=0.005");
        assertEquals(0.02, number(result, "gCritical"));
        assertEquals(1.6, number(result, "nCalculated"), 1e-9);
        assertEquals(1 / 0.375, number(result, "nObserved"), 1e-9);
    }

    /** On a straight curve g = 0.01 / n, and n is least at the crest: so 1.5 H / n bounds the sum. */
    @Test
    void aWallsForecastUsesItsOwnFactors() {
        String wall = "H=100 alpha=35 C=80 phi=29 gamma=22";
        Result result = calc("displacement-forecast", wall + " curve=0;0|0.01;1");
        double[] factors = column(result, "strips", "n");
        assertEquals(
                number(calc("homogeneous-slope", wall + " solver=algebraic-summation"), "n"),
                DoubleStream.of(factors).min().orElseThrow(),
                0.005);
        assertEquals(150, DoubleStream.of(column(result, "strips", "b")).sum(), 1e-9);
        assertTrue(number(result, "u") < 1.5 / factors[factors.length - 1] && number(result, "u") > 1.5 / factors[0]);
    }

    /** Formula (7.3) gives the rate for an overstress, and (7.5) must give that overstress back. */
    @Test
    void theStoppingForceInvertsTheCreepLaw() {
        assertEquals(
                120,
                number(
                        calc(
                                "creep-stabilising-force",
                                "Fstandard=1000 Flong=700 a=0.05 b=2.5 v={}",
                                0.05 * Math.pow(0.4, 2.5)),
                        "deltaF"),
                1e-9);
    }

    /** Tables 6.3 and 3.2, and clause 3.19. */
    @Test
    void tablesGiveTheirCells() {
        Result state = calc("deformation-class", "n=1.25 H=100 beta=-70");
        assertEquals("cracks", option(state, "state"));
        assertEquals(
                List.of(6.0, 8.0, 200.0),
                List.of(number(state, "rateMin"), number(state, "rateMax"), number(state, "zone")));
        assertRefused(calc("deformation-class", "n=1.05 H=100"), Status.NO_SOLUTION, "below-table");
        assertEquals("carry-on", option(calc("review-triggers", "advance=100 deepening=50"), "action"));
        assertEquals("review", option(calc("review-triggers", "advance=20 deepening=51"), "action"));
        assertEquals("stop", option(calc("review-triggers", "advance=0 deepening=0 settling=true"), "action"));
    }
}
