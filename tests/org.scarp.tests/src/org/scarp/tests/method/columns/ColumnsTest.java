package org.scarp.tests.method.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

class ColumnsTest {
    private static final String GIVEN = "odm.fos-3d-columns";
    private static final String ELLIPSOID = "odm.fos-3d-ellipsoid";

    @ParameterizedTest
    @CsvSource({"general,lem.morgenstern-price", "force,lem.janbu", "moment,lem.bishop"})
    void aCylinderGivesThePlaneFactor(String equilibrium, String method) {
        Slope slope = new Slope()
                .stratum(18, 8, 25, 30, 5, 40, 10, 70, 10, 70, 5)
                .stratum(20, 15, 18, 0, 0, 20, 0, 30, 5, 70, 5, 70, -10, 0, -10)
                .water(0, -1, 20, -1, 45, 6, 70, 6)
                .load(41, 44.3, 10, 40, -10)
                .force(36, 30, 0)
                .seismic(0.05, 0.02)
                .circle(25, 22, 25);
        slope.surface().setSlices(200);
        for (Slope either : List.of(slope.transformed(-1, 5e6, 100), slope)) {
            assertEquals(
                    either.factor(method),
                    either.factor(ELLIPSOID, "B=100", "Bc=100", "equilibrium=" + equilibrium),
                    0.003);
        }
    }

    @Test
    void aNarrowSlideIsSaferAndAWideOneNearsThePlane() {
        Slope slope = Slope.simple(15, 20).circle(25, 22, 24);
        double plane = slope.factor("lem.morgenstern-price");
        double[] factors = Stream.of("B=30", "B=60", "B=600")
                .mapToDouble(width -> slope.factor(ELLIPSOID, width))
                .toArray();
        assertTrue(factors[0] > factors[1] && factors[1] > factors[2] && factors[2] > plane);
        assertEquals(plane, slope.factor(ELLIPSOID, "B=3030", "Bc=3000"), 0.01);
        assertEquals(factors[0], slope.factor(ELLIPSOID, "B=30", "columns=120"), 0.002);
        assertEquals(
                slope.factor(ELLIPSOID, "B=30", "lambda3=0.3"),
                slope.transformed(-1, 0, 0).factor(ELLIPSOID, "B=30", "lambda3=0.3"),
                1e-4);
    }

    /** A sphere in clay with c = 0.1 γ r, under a 1:2 plane at 0.5 r from its centre: 1.402, by integration. */
    @Test
    void aSphericalCapGivesItsClosedForm() {
        double r = 20;
        Slope slope = new Slope()
                .stratum(20, 0.1 * 20 * r, 0, -40, -20, 40, 20, 40, -40, -40, -40)
                .circle(-0.5 * r / Math.sqrt(5), r / Math.sqrt(5), r);
        Result result = slope.run(ELLIPSOID, "B=" + r * Math.sqrt(3), "equilibrium=moment");
        assertEquals(1.402, Results.number(result, "fos"), 0.004);
        assertEquals(Math.PI * 100 * (3 * r - 10) / 3, Results.number(result, "volume"), 5);
        assertEquals(1.402, slope.factor(ELLIPSOID, "B=" + r * Math.sqrt(3)), 0.004);
    }

    /**
     * Two planes that meet on a line of slope 1:2, each rising 1:1 across it, under a face of 2:1 and a level top 10 m
     * high. Statics gives K = (c A + W cos i tan φ / sin(ξ/2)) / (W sin i) (Hoek and Bray, 1981).
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 37, 180})
    void aWedgeGivesItsClosedFormWhicheverWayItFaces(double azimuth) {
        double cos = Math.cos(Math.toRadians(azimuth));
        double sin = Math.sin(Math.toRadians(azimuth));
        Function<DoubleBinaryOperator, String> turned =
                level -> grid(-24, 24, 193, (x, y) -> level.applyAsDouble(-x * cos - y * sin, y * cos - x * sin));
        Result result = Slope.calculate(
                GIVEN,
                "ground=" + turned.apply((back, side) -> Math.min(10, 2 * back)),
                "slip=" + turned.apply((back, side) -> back / 2 + Math.abs(side)),
                "gamma=25",
                "c=10",
                "phi=25");
        double weight = 25 * (15.0 * 15 / 2) * 10 / 3;
        double area = 20 * 15 / 2.0 * 1.5;
        double plunge = Math.atan(0.5);
        double halfOpening = Math.sqrt(1.25) / 1.5;
        double expected = (10 * area + weight * Math.cos(plunge) * Math.tan(Math.toRadians(25)) / halfOpening)
                / (weight * Math.sin(plunge));
        assertEquals(expected, Results.number(result, "fos"), 0.01 * expected);
        assertEquals(0, Math.IEEEremainder(Results.number(result, "direction") - azimuth, 360), 0.5);
    }

    /** An endless slope with seepage along it, cut out by the edge of the data. */
    @Test
    void waterAndASecondSoilActAsOnAnEndlessSlope() {
        Function<Double, String> plane = level -> "0 0 " + level + "|50 0 " + (level - 25) + "|0 30 " + level
                + "|50 30 " + (level - 25) + "|20 11 " + (level - 10);
        Result result = Slope.calculate(
                GIVEN,
                "ground=" + plane.apply(4.0),
                "slip=" + plane.apply(0.0),
                "water=" + plane.apply(1.0),
                "boundary=" + plane.apply(2.0),
                "gamma=18",
                "c=50",
                "phi=40",
                "gamma2=20",
                "gammaSat2=21",
                "c2=10",
                "phi2=30",
                "kh=0.1");
        double weight = 2 * 18 + 20 + 21;
        double expected = (10 + (weight * (0.8 - 0.1 * 0.4) - 9.81) * Math.tan(Math.toRadians(30)))
                / (weight * (0.4 + 0.1 * 0.8));
        assertEquals(expected, Results.number(result, "fos"), 1e-6);
        assertTrue(Results.has(result, "cut-by-edge"));
    }

    @Test
    void whatTheColumnsCannotTakeIsRefused() {
        String ground = "ground=0 0 5|10 0 0|0 10 5|10 10 0";
        Results.assertRefused(
                Slope.calculate(GIVEN, ground, "slip=0 0 9|10 0 9|0 10 9", "gamma=20", "c=5", "phi=20"),
                Status.INVALID_INPUT,
                "no-body");
        Results.assertRefused(
                Slope.calculate(
                        GIVEN,
                        ground,
                        "slip=0 0 3|10 0 -2|0 10 3|10 10 -2",
                        "water=0 0 0|1 0 0|0 1 0",
                        "gamma=20",
                        "c=5",
                        "phi=20"),
                Status.INVALID_INPUT,
                "no-data");
        Results.assertRefused(
                Slope.simple(15, 20).line(20, 0, 35, 1, 50, 10).run(ELLIPSOID, "B=30"),
                Status.INVALID_INPUT,
                "not-a-circle");
        Results.assertRefused(
                Slope.simple(15, 20).water(0, 3, 70, 3).circle(25, 22, 24).run(ELLIPSOID, "B=30"),
                Status.INVALID_INPUT,
                "ponded");
        Results.assertRefused(
                Slope.simple(15, 20).with("tensionCrack", "depth='2'").run(ELLIPSOID, "B=30"),
                Status.INVALID_INPUT,
                "not-supported");
    }

    private static String grid(double from, double to, int count, DoubleBinaryOperator level) {
        IntToDoubleFunction line = i -> from + (to - from) * i / (count - 1);
        return IntStream.range(0, count * count)
                .mapToObj(k -> String.valueOf(
                        level.applyAsDouble(line.applyAsDouble(k % count), line.applyAsDouble(k / count))))
                .collect(Collectors.joining(
                        " ", "DSAA\n" + count + " " + count + "\n" + (from + " " + to + "\n").repeat(3), ""));
    }
}
