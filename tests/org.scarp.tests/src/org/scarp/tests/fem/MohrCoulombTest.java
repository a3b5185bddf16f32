package org.scarp.tests.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.fem.solid.MohrCoulomb;

/** Seeded stresses all around the surface: on its faces and edges, past its apex and past the tension cut-off. */
class MohrCoulombTest {
    private static final double LAMBDA = 1.5;
    private static final double SHEAR = 1;

    private final Random random = new Random(3);

    @Test
    void everyStressEndsOnOrInsideTheSurface() {
        for (int attempt = 0; attempt < 20_000; attempt++) {
            double sinPhi = attempt % 5 == 0 ? 0 : 0.8 * random.nextDouble();
            double[] soil = soil(sinPhi, sinPhi * random.nextDouble());
            double[] principal = principal(corrected(stress(), soil));
            assertTrue(principal[2] - principal[0] + (principal[2] + principal[0]) * sinPhi <= soil[2] + 1e-9);
            assertTrue(principal[2] <= soil[5] + 1e-9);
        }
    }

    /** With associated flow, the return is the nearest point in the norm of elastic energy (Simo and Hughes, 1998). */
    @Test
    void associatedFlowReturnsToTheNearestPoint() {
        for (int attempt = 0; attempt < 2000; attempt++) {
            double sinPhi = 0.8 * random.nextDouble();
            double[] soil = soil(sinPhi, sinPhi);
            double[] trial = stress();
            double[] returned = corrected(trial, soil);
            for (int other = 0; other < 20; other++) {
                double[] near = Arrays.stream(returned)
                        .map(value -> value + random.nextGaussian())
                        .toArray();
                assertTrue(energy(trial, returned) <= energy(trial, corrected(near, soil)) + 1e-7);
            }
        }
    }

    @Test
    void flowWithoutDilationKeepsTheMeanStress() {
        double[] after = corrected(new double[] {-20, -200, -90, 30}, new double[] {LAMBDA, SHEAR, 10, 0.4, 0, 1e9});
        assertEquals(-310, after[0] + after[1] + after[2], 1e-9);
        assertTrue(after[0] < -20);
    }

    private double[] soil(double sinPhi, double sinPsi) {
        return new double[] {
            LAMBDA,
            SHEAR,
            30 * random.nextDouble(),
            sinPhi,
            sinPsi,
            random.nextBoolean() ? Double.POSITIVE_INFINITY : 8 * random.nextDouble()
        };
    }

    private double[] stress() {
        return new double[] {
            40 * random.nextGaussian(),
            40 * random.nextGaussian(),
            40 * random.nextGaussian(),
            20 * random.nextGaussian()
        };
    }

    private static double[] corrected(double[] stress, double[] soil) {
        double[] copy = stress.clone();
        new MohrCoulomb().correct(copy, 0, soil, 0);
        return copy;
    }

    private static double[] principal(double[] stress) {
        double centre = (stress[0] + stress[1]) / 2;
        double radius = Math.hypot((stress[0] - stress[1]) / 2, stress[3]);
        return DoubleStream.of(centre - radius, centre + radius, stress[2])
                .sorted()
                .toArray();
    }

    private static double energy(double[] one, double[] other) {
        double[] gap = IntStream.range(0, 4).mapToDouble(k -> one[k] - other[k]).toArray();
        double trace = gap[0] + gap[1] + gap[2];
        return gap[0] * gap[0]
                + gap[1] * gap[1]
                + gap[2] * gap[2]
                + 2 * gap[3] * gap[3]
                - LAMBDA / (3 * LAMBDA + 2 * SHEAR) * trace * trace;
    }
}
