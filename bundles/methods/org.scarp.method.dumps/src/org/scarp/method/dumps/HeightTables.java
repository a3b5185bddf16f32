package org.scarp.method.dumps;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * Tables 2 and 3 of appendix 16. They are drawn for α = φ and a dump with C = 2 tf/m². Their height also bounds any
 * dump that is no stronger, so that is where they apply.
 */
final class HeightTables {
    private static final double TONNE = Unit.TF_PER_M2.size();
    /**
     * How much stronger than the table's a dump may be and still count as it: in degrees, and as a share of cohesion.
     */
    private static final double ANGLE_SLACK = 0.5;

    private static final double COHESION_SLACK = 1.05;
    private static final double ILLEGIBLE = Double.NaN;

    /** The axes α, β and φ′. */
    private static final double[][] CONTACT_AXES = {{30, 32, 34, 36}, {7, 10, 12, 15}, {15, 16, 18, 20, 22, 25}};

    private static final double[][][] ON_CONTACT = {
        {
            {101, 110, 142, 150, 161, 166},
            {72, 88, 129, 143, 153, 160},
            {61, 72, 110, 137, 142, 154},
            {51, 58, 83, 128, 137, 145}
        },
        {
            {98, 125, 147, 156, 165, 176},
            {69, 84, 127, 141, 155, 161},
            {57, 67, 101, 125, 145, 156},
            {46, 53, 74, 111, 132, 146}
        },
        {
            {ILLEGIBLE, 122, 160, 170, 179, 187},
            {66, 80, 125, 146, 159, 168},
            {55, 61, 95, 132, 149, 157},
            {44, 51, 69, 101, 140, 148}
        },
        {
            {96, 123, 160, 178, 189, 194},
            {65, 78, 122, 152, 171, 180},
            {54, 58, 92, 147, 158, 168},
            {41, 47, 65, 94, 142, 150}
        }
    };

    /** The axes α, φ′ and C′ in tf/m². */
    private static final double[][] LAYER_AXES = {{20, 23, 25, 27}, {8, 10, 12}, {2, 4, 6, 8}};

    /** The cell 115 is printed as 15, and is restored from the even step of its column. */
    private static final double[][][] ON_LAYER = {
        {{58, 94, 130, 166}, {93, 143, 197, 250}, {164, 258, 352, 446}},
        {{54, 87, 120, 152}, {83, 128, 174, 221}, {139, 216, 293, 370}},
        {{53, 85, 117, 148}, {81, 122, 166, 211}, {131, 202, 273, 345}},
        {{53, 84, 115, 145}, {79, 119, 163, 206}, {130, 195, 263, 330}}
    };

    private HeightTables() {}

    /** For design strengths. A limit height is proportional to C / γ, which carries the table to other cohesions. */
    static OptionalDouble onContact(
            double alpha, double beta, double gamma, ShearStrength dump, ShearStrength contact) {
        double density = gamma / TONNE;
        double scale =
                Math.max(dump.c(), contact.c()) / (2 * TONNE) * Math.max(1.75, Math.min(1.95, density)) / density;
        return dump.phi() > alpha + ANGLE_SLACK || scale == 0
                ? OptionalDouble.empty()
                : interpolate(ON_CONTACT, CONTACT_AXES, alpha, Math.min(15, beta), Math.max(15, contact.phi())).stream()
                        .map(height -> height * scale)
                        .findFirst();
    }

    /** For design strengths. */
    static OptionalDouble onLayer(double alpha, ShearStrength dump, ShearStrength layer) {
        return dump.phi() > alpha + ANGLE_SLACK || dump.c() > 2 * TONNE * COHESION_SLACK
                ? OptionalDouble.empty()
                : interpolate(ON_LAYER, LAYER_AXES, alpha, Math.max(8, layer.phi()), Math.max(2, layer.c() / TONNE));
    }

    /** Linear along each axis; empty outside the table, or beside an illegible cell. */
    private static OptionalDouble interpolate(double[][][] cells, double[][] axes, double... point) {
        double[][] weights = IntStream.range(0, axes.length)
                .mapToObj(axis -> weights(axes[axis], Math.rint(point[axis] * 1e6) / 1e6))
                .toArray(double[][]::new);
        double height = 0;
        for (int i = 0; i < axes[0].length; i++) {
            for (int j = 0; j < axes[1].length; j++) {
                for (int k = 0; k < axes[2].length; k++) {
                    double weight = weights[0][i] * weights[1][j] * weights[2][k];
                    height += weight > 0 ? weight * cells[i][j][k] : 0;
                }
            }
        }
        return height > 0 ? OptionalDouble.of(height) : OptionalDouble.empty();
    }

    private static double[] weights(double[] axis, double value) {
        double[] weights = new double[axis.length];
        for (int i = 1; i < axis.length; i++) {
            if (value >= axis[i - 1] && value <= axis[i]) {
                weights[i] = (value - axis[i - 1]) / (axis[i] - axis[i - 1]);
                weights[i - 1] = 1 - weights[i];
                break;
            }
        }
        return weights;
    }
}
