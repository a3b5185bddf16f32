package org.scarp.tests.slices;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scarp.api.result.Result;
import org.scarp.model.Stratum;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;

/**
 * Properties that hold on seeded random sections with two soils, water, inclined loads, seismic action and structures.
 */
class InvariantsTest {
    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mirroringShiftingAndScalingKeepTheFactor(int seed) {
        for (String method : Slope.SLICE_METHODS) {
            Slope slope = random(seed);
            double factor = slope.factor(method);
            assertEquals(factor, slope.transformed(-1, 0, 0).factor(method), 1e-8, method);
            assertEquals(factor, slope.transformed(1, 7_500_000, 1200).factor(method), 1e-6, method);
            assertEquals(factor, slope.transformed(4, 0, 0).factor(method), 1e-6, method);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingAStratumInTwoKeepsTheFactor(int seed) {
        Slope whole = random(seed);
        Slope split = random(seed);
        // The lower stratum is cut from the toe of the slope to the far corner of its base.
        Stratum lower = split.section.getStrata().get(1);
        lower.getVertices().remove(5);
        lower.getVertices().remove(0);
        split.stratum(0, 0, 0, 0, 0, 20, 0, 70, -10, 0, -10)
                .section
                .getStrata()
                .get(2)
                .setMaterial(lower.getMaterial());
        Stream.of(whole, split).forEach(slope -> slope.surface().setSlices(1000));
        Slope.SLICE_METHODS.forEach(method -> assertEquals(whole.factor(method), split.factor(method), 2e-4, method));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreSlicesMakeTheFactorSettle(int seed) {
        Slope slope = random(seed);
        double standard = slope.factor("lem.spencer");
        slope.surface().setSlices(800);
        assertEquals(slope.factor("lem.spencer"), standard, 1e-3 * standard);
    }

    /** Sums the forces of the result's tables about the origin, which the solver never uses. */
    @ParameterizedTest
    @MethodSource("seeds")
    void rigorousSolutionsCloseForcesAndMoments(int seed) {
        for (String method : List.of("lem.spencer", "lem.morgenstern-price")) {
            Result result = random(seed).transformed(-1, 0, 0).run(method);
            Function<String, double[]> geometry = key -> Results.column(result, "slices", key);
            double[] normal = Results.column(result, "forces", "N");
            double[] shear = Results.column(result, "forces", "SMobilised");
            double[] down = Results.column(result, "slice-loads", "V");
            double[] along = Results.column(result, "slice-loads", "H");
            double[] moment = Results.column(result, "slice-arms", "M");
            double[] sums = new double[3];
            for (int i = 0; i < normal.length; i++) {
                double alpha = Math.toRadians(geometry.apply("alpha")[i]);
                double fx = normal[i] * Math.sin(alpha) - shear[i] * Math.cos(alpha);
                double fy = normal[i] * Math.cos(alpha) + shear[i] * Math.sin(alpha);
                sums[0] += fx + along[i];
                sums[1] += fy - down[i];
                sums[2] += (geometry.apply("xL")[i] + geometry.apply("xR")[i]) / 2 * fy
                        - (geometry.apply("yL")[i] + geometry.apply("yR")[i]) / 2 * fx
                        + moment[i]
                        - Results.number(result, "xc") * down[i]
                        - Results.number(result, "yc") * along[i];
            }
            assertArrayEquals(new double[3], sums, 1e-6 * DoubleStream.of(down).sum(), method);
        }
    }

    /** A linear load is the limit of many point loads. */
    @Test
    void theMomentOfADistributedLoadIsExact() {
        Slope points = Slope.simple(10, 25).circle(26, 24, 26);
        IntStream.range(0, 200)
                .forEach(i -> points.force(30 + (i + 0.5) * 0.08, (10 + 70 * (i + 0.5) / 200) * 0.08, -30));
        Slope strip = Slope.simple(10, 25).load(30, 46, 10, 80, -30).circle(26, 24, 26);
        double expected = DoubleStream.of(Results.column(points.run("lem.bishop"), "slice-arms", "M"))
                .sum();
        assertEquals(
                expected,
                DoubleStream.of(Results.column(strip.run("lem.bishop"), "slice-arms", "M"))
                        .sum(),
                1e-4 * expected);
    }

    private static Slope random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double height = random.nextDouble(8, 12);
        double level = random.nextDouble(2, 6);
        Slope slope = new Slope()
                .stratum(
                        random.nextDouble(17, 21),
                        random.nextDouble(2, 10),
                        random.nextDouble(20, 32),
                        20 + 20 * level / height,
                        level,
                        40,
                        height,
                        70,
                        height + 1,
                        70,
                        level - 1)
                .stratum(
                        random.nextDouble(17, 21),
                        random.nextDouble(10, 25),
                        random.nextDouble(12, 25),
                        0,
                        0,
                        20,
                        0,
                        20 + 20 * level / height,
                        level,
                        70,
                        level - 1,
                        70,
                        -10,
                        0,
                        -10)
                .water(0, random.nextDouble(-2, 1), 25, random.nextDouble(0, 2), 70, random.nextDouble(3, 7))
                .load(
                        38,
                        random.nextDouble(42, 55),
                        random.nextDouble(30),
                        random.nextDouble(30),
                        random.nextDouble(-20, 20))
                .force(random.nextDouble(30, 44), random.nextDouble(60), random.nextDouble(-40, 40))
                .seismic(random.nextDouble(0.1), random.nextDouble(-0.05, 0.05));
        slope.material().setGammaSat(22.0);
        slope.with(
                "anchor",
                "tension='" + random.nextInt(40, 160) + "' spacing='2' bond='15' application='"
                        + (seed % 3 == 0 ? "active" : "passive") + "'",
                30,
                height / 2,
                58,
                -3);
        if (seed % 4 < 2) {
            slope.with("tensionCrack", "depth='1.5' waterDepth='1'").with("wall", "x='27' bottom='-9' shear='40'");
        }
        return seed % 2 == 0
                ? slope.circle(random.nextDouble(24, 28), 24, random.nextDouble(25, 28))
                : slope.line(15, 0, 24, random.nextDouble(-3, -1), 36, random.nextDouble(-1, 1), 45, 5, 55, 15);
    }
}
