package org.scarp.tests.rockcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scarp.tests.rockcut.Cuts.area;
import static org.scarp.tests.rockcut.Cuts.cos;
import static org.scarp.tests.rockcut.Cuts.sin;
import static org.scarp.tests.rockcut.Cuts.tan;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.tests.Results;

/** At each scheme's limit height, a search by plain statics finds a least factor of 1. */
class ClosedFormsTest {
    private static final int TRIES = 25;
    private static final double GAMMA = 24;
    private static final String DESIGN = " gamma=24 K=1";

    private final Random random = new Random(1974);

    /** One block on a plane through the toe, over all the places of its back joint, on the face or behind the crest. */
    private static double oneBlock(double height, double alpha, double dip, double back, double c, double phi) {
        double crest = height / tan(alpha);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i <= 4000; i++) {
            double y = height * i / 4000;
            double x = y / tan(dip);
            double top = x - (height - y) / tan(back);
            double onFace = (x + y / tan(back)) / (1 / tan(alpha) + 1 / tan(back));
            double weight = GAMMA
                    * (top >= crest
                            ? area(0, 0, x, y, top, height, crest, height)
                            : area(0, 0, x, y, onFace / tan(alpha), onFace));
            least = Math.min(least, (c * y / sin(dip) + weight * cos(dip) * tan(phi)) / (weight * sin(dip)));
        }
        return least;
    }

    @Test
    void oneBlockOnASet() {
        for (int i = 0; i < TRIES; i++) {
            double phi = random.nextDouble(5, 30);
            double dip = random.nextDouble(phi + 2, 70);
            double alpha = random.nextDouble(dip + 2, 90);
            double back = random.nextDouble(20, 90);
            double c = random.nextDouble(5, 100);
            String joints = " Cj=" + c + " rhoJ=" + phi + DESIGN;
            double vertical = Cuts.limit("scheme-02-vertical-unfavourable", "beta=%s" + joints, dip);
            double planar = Cuts.limit("scheme-03-planar", "alpha=%s beta=%s" + joints, alpha, dip);
            double parted = Cuts.limit("scheme-08-back-joint", "alpha=%s delta=%s psi=%s" + joints, alpha, dip, back);
            assertEquals(1, oneBlock(vertical, 90, dip, 90, c, phi), 1e-3);
            assertEquals(1, oneBlock(planar, alpha, dip, 90, c, phi), 1e-5);
            assertEquals(1, oneBlock(parted, alpha, dip, back, c, phi), 1e-5);
        }
    }

    @Test
    void aVerticalFaceOverAllPlanes() {
        for (int i = 0; i < 3; i++) {
            double c = random.nextDouble(10, 300);
            double phi = random.nextDouble(0, 40);
            double height = Cuts.limit("scheme-01-vertical-favourable", "Cm=%s rho=%s" + DESIGN, c, phi);
            double least = IntStream.range(40, 75)
                    .mapToDouble(dip -> oneBlock(height, 90, dip, 90, c, phi))
                    .min()
                    .orElseThrow();
            assertEquals(1, least, 1e-3);
        }
    }

    /** The least factor of the lower block over a grid of nodes, with the thrust summed in strips. */
    private static double twoBlocks(double height, double alpha, double[] upper, double[] lower) {
        double held = upper[1] * cos(upper[2]) / (GAMMA * cos(upper[0]) * sin(upper[0] - upper[2]));
        double crest = height / tan(alpha);
        double face = tan(alpha);
        double rise = tan(upper[0]);
        double dip = lower[0];
        double least = Double.POSITIVE_INFINITY;
        for (double x = height / tan(dip) / 500; x < height / tan(dip); x *= 1.02) {
            double y = x * tan(dip);
            double weight =
                    GAMMA * (x < crest ? area(0, 0, x, y, x, x * face) : area(0, 0, x, y, x, height, crest, height));
            double strip = (height - y) / rise / 200;
            double excess = 0;
            for (double at = strip / 2; at < 200 * strip; at += strip) {
                excess += strip * Math.max(0, Math.min(height, (x + at) * face) - y - at * rise - held);
            }
            double thrust = GAMMA * sin(upper[0] - upper[2]) / cos(upper[2]) * excess;
            double turn = upper[0] - dip;
            least = Math.min(
                    least,
                    (lower[1] * x / cos(dip) + (weight * cos(dip) + thrust * sin(turn)) * tan(lower[2]))
                            / (weight * sin(dip) + thrust * cos(turn)));
        }
        return least;
    }

    @Test
    void twoBlocksOverAGrid() {
        for (int i = 0; i < 8; i++) {
            double alpha = random.nextDouble(40, 70);
            boolean steep = i % 2 == 0;
            double[] upper = {alpha + (steep ? random.nextDouble(1, 15) : 0), random.nextDouble(10, 40), 15};
            double[] lower = {random.nextDouble(20, alpha - 8), random.nextDouble(40, 150), random.nextDouble(10, 19)};
            String common = "alpha=%s Cj=%s rhoJ=15".formatted(alpha, upper[1]) + (steep ? " beta=" + upper[0] : "");
            double onSets = Cuts.limit(
                    steep ? "scheme-07-two-sets" : "scheme-06-two-sets-face",
                    common + " delta=%s C1=%s rho1=%s" + DESIGN,
                    lower[0],
                    lower[1],
                    lower[2]);
            assertEquals(1, twoBlocks(onSets, alpha, upper, lower), 2e-3);
            double across = Cuts.limit(
                    steep ? "scheme-05-steep-bedding" : "scheme-04-face-on-bedding",
                    common + " Cm=%s rho=28" + DESIGN,
                    lower[1]);
            double least = IntStream.range(5, (int) alpha)
                    .mapToDouble(dip -> twoBlocks(across, alpha, upper, new double[] {dip, lower[1], 28}))
                    .min()
                    .orElseThrow();
            assertEquals(1, least, 2e-3);
        }
    }

    /** An infinitely thin slab crushes the toe at the uniaxial strength of the mass. */
    @Test
    void aSlabWithoutCohesionIsInfinitelyThin() {
        for (int i = 0; i < 10; i++) {
            double dip = random.nextDouble(40, 85);
            double rho = random.nextDouble(20, 40);
            double phi = random.nextDouble(5, 25);
            double expected = 2 * 150 / GAMMA / tan(45 - rho / 2) * sin(dip) * cos(phi) / sin(dip - phi);
            assertEquals(
                    expected,
                    Cuts.limit(
                            "scheme-04-face-on-bedding", "alpha=%s Cm=150 rho=%s Cj=0 rhoJ=%s" + DESIGN, dip, rho, phi),
                    1e-4 * expected);
        }
    }

    /** Hp / H90 of the construction of appendix 4, computed separately from this product. Rows are ρ = 5° to 35°. */
    @Test
    void theChartOfTheCircularSurface() {
        double[][] ratios = {
            {5.158, 4.085, 3.448, 2.951, 2.512, 2.091, 1.658},
            {8.328, 5.212, 4.024, 3.280, 2.703, 2.197, 1.706},
            {21.02, 7.195, 4.842, 3.700, 2.932, 2.318, 1.760},
            {11.64, 6.105, 4.261, 3.215, 2.460, 1.821},
            {30.90, 8.333, 5.057, 3.575, 2.629, 1.890},
            {13.36, 6.281, 4.054, 2.837, 1.970},
            {35.43, 8.430, 4.729, 3.100, 2.065}
        };
        for (int row = 0; row < ratios.length; row++) {
            for (int i = 0; i < ratios[row].length; i++) {
                int alpha = 80 - 10 * (ratios[row].length - 1 - i);
                Result result = Cuts.run(
                        i % 2 == 0 ? "scheme-09-circular" : "scheme-12-no-sets",
                        "alpha=%s rho=%s Cm=%s" + DESIGN,
                        alpha,
                        5 + 5 * row,
                        random.nextDouble(5, 500));
                assertEquals(ratios[row][i], Results.number(result, "ratio"), 1e-3 * ratios[row][i]);
            }
        }
    }

    /**
     * The wedge is summed in vertical columns, and its way out is searched for among all directions that leave neither
     * plane inwards, so the test knows nothing of the modes of sliding.
     */
    @Test
    void aWedgeSummedInColumns() {
        Set<String> modes = new HashSet<>();
        int trials = 0;
        for (int found = 0; found < 12 || modes.size() < 3; ) {
            assertTrue(++trials < 200, modes::toString);
            double alpha = random.nextDouble(60, 85);
            double[] dips = {random.nextDouble(35, 80), random.nextDouble(35, 80)};
            double[] directions = {random.nextDouble(100, 165), random.nextDouble(195, 260)};
            Result result = Cuts.run(
                    "scheme-11-wedge",
                    "alpha=%s A=180 tau1=%s A1=%s tau2=%s A2=%s Cj=20 rhoJ=15" + DESIGN,
                    alpha,
                    dips[0],
                    directions[0],
                    dips[1],
                    directions[1]);
            if (result.status() == Status.OK && Results.number(result, "psi") < alpha - 12) {
                assertEquals(1, wedge(Results.number(result, "Hp"), alpha, dips, directions), 0.015);
                modes.add(Results.option(result, "sliding"));
                found++;
            }
        }
    }

    private static double wedge(double height, double alpha, double[] dips, double[] directions) {
        double[][] normals = IntStream.of(0, 1)
                .mapToObj(i ->
                        new double[] {sin(dips[i]) * sin(directions[i]), sin(dips[i]) * cos(directions[i]), cos(dips[i])
                        })
                .toArray(double[][]::new);
        double cell = height / 80;
        double face = tan(alpha);
        double volume = 0;
        double[] areas = new double[2];
        for (double east = -6 * height + cell / 2; east < 6 * height; east += cell) {
            for (double north = cell / 2; north < 4 * height; north += cell) {
                double first = -(normals[0][0] * east + normals[0][1] * north) / normals[0][2];
                double second = -(normals[1][0] * east + normals[1][1] * north) / normals[1][2];
                double depth = Math.min(height, north * face) - Math.max(first, second);
                if (depth > 0) {
                    int side = first > second ? 0 : 1;
                    volume += depth * cell * cell;
                    areas[side] += cell * cell / normals[side][2];
                }
            }
        }
        // Along each trend, the steepest way down is that of the flatter plane.
        double slope = Double.NEGATIVE_INFINITY;
        double trend = 0;
        for (double azimuth = 90; azimuth < 270; azimuth += 0.01) {
            double own =
                    Math.min(tan(dips[0]) * cos(azimuth - directions[0]), tan(dips[1]) * cos(azimuth - directions[1]));
            trend = own > slope ? azimuth : trend;
            slope = Math.max(slope, own);
        }
        double plunge = Math.toDegrees(Math.atan(slope));
        double[] way = {cos(plunge) * sin(trend), cos(plunge) * cos(trend), -sin(plunge)};
        int[] touching =
                IntStream.of(0, 1).filter(i -> dot(way, normals[i]) < 1e-3).toArray();
        double normal = touching.length == 1
                ? cos(plunge)
                : (normals[0][2] + normals[1][2]) / (1 + dot(normals[0], normals[1]));
        double cohesion = 20 * IntStream.of(touching).mapToDouble(i -> areas[i]).sum();
        return (cohesion + GAMMA * volume * normal * tan(15)) / (GAMMA * volume * sin(plunge));
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }
}
