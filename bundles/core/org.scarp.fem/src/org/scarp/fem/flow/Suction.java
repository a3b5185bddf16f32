package org.scarp.fem.flow;

import java.util.Arrays;
import org.scarp.fem.mesh.Triangles;

/**
 * The share of its permeability that soil keeps under a suction s: 1 / (1 + s / b)³, above a floor. The band b is a
 * share of the element's size, so it closes as the mesh is refined. The tail lets water trickle down from a core or
 * from the ground without the swings that a sharp cut causes.
 */
record Suction(Triangles mesh, double[] size, double band) {
    static final double FLOOR = 1e-6;

    /** The exact mean over each triangle. */
    double[] passing(double[] head) {
        double[] passing = new double[mesh.count()];
        Arrays.setAll(passing, t -> mean(inBands(head, 3 * t), inBands(head, 3 * t + 1), inBands(head, 3 * t + 2)));
        return passing;
    }

    /** How fast the share of a side's triangle grows with the head where the side starts. */
    double rate(double[] head, int side) {
        double own = inBands(head, side);
        double next = inBands(head, Triangles.next(side));
        double last = inBands(head, Triangles.next(Triangles.next(side)));
        double step = 1e-6 * (1 + Math.abs(own));
        return (mean(own + step, next, last) - mean(own - step, next, last)) / (2 * step * band * size[side / 3]);
    }

    private double inBands(double[] head, int side) {
        return (head[mesh.corner[side]] - mesh.y[mesh.corner[side]]) / (band * size[side / 3]);
    }

    /** Over a dry triangle the mean is the inverse product of 1 + s / b at its corners; a partly wet one is cut up. */
    private static double mean(double a, double b, double c) {
        double low = Math.min(a, Math.min(b, c));
        if (low >= 0) {
            return 1;
        }
        double high = Math.max(a, Math.max(b, c));
        double middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
        double mean;
        if (high <= 0) {
            mean = 1 / ((1 - a) * (1 - b) * (1 - c));
        } else if (middle >= 0) {
            double dry = low * low / ((high - low) * (middle - low));
            mean = 1 - dry + dry / (1 - low);
        } else {
            double toLow = high / (high - low);
            double toMiddle = high / (high - middle);
            mean = toLow * toMiddle + toLow * (1 - toMiddle) / (1 - middle) + (1 - toLow) / ((1 - low) * (1 - middle));
        }
        return FLOOR + (1 - FLOOR) * mean;
    }
}
