package org.scarp.fem.solid;

import java.util.function.IntPredicate;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Beam;

/**
 * A beam, a bar, or a link between two nodes: a few forces that are linear in the displacements, up to a limit.
 *
 * @param freedoms three to a node: x, y and rotation
 * @param strains by force, its strain for a unit of each freedom
 * @param stiffness the forces for a unit of each strain
 * @param acts in which stages, by their index, it is there
 */
record Member(int[] freedoms, double[][] strains, double[][] stiffness, Limit limit, IntPredicate acts) {
    /** The most forces that a member has. */
    static final int STRIDE = 3;

    /** Brings the forces that start at an index within the member's strength, as it is when reduced by a factor. */
    interface Limit {
        void apply(double[] forces, int at, double factor);
    }

    /** A straight beam without shear strain. Its forces are the tension, and the anticlockwise moments on its ends. */
    static Member beam(int from, int to, Point span, Beam beam, Limit limit, IntPredicate acts) {
        double length = Math.hypot(span.x(), span.y());
        double cos = span.x() / length;
        double sin = span.y() / length;
        double a = sin / length;
        double b = cos / length;
        double bending = beam.bending() / length;
        return new Member(
                new int[] {3 * from, 3 * from + 1, 3 * from + 2, 3 * to, 3 * to + 1, 3 * to + 2},
                new double[][] {{-cos, -sin, 0, cos, sin, 0}, {-a, b, 1, a, -b, 0}, {-a, b, 0, a, -b, 1}},
                new double[][] {
                    {beam.axial() / length, 0, 0}, {0, 4 * bending, 2 * bending}, {0, 2 * bending, 4 * bending}
                },
                limit,
                acts);
    }

    /** Springs between two nodes. The first force is along a unit vector, and the second to the right of it. */
    static Member springs(int from, int to, Point unit, double along, double across, Limit limit, IntPredicate acts) {
        double cos = unit.x();
        double sin = unit.y();
        return new Member(
                new int[] {3 * from, 3 * from + 1, 3 * to, 3 * to + 1},
                new double[][] {{-cos, -sin, cos, sin}, {-sin, cos, sin, -cos}},
                new double[][] {{along, 0}, {0, across}},
                limit,
                acts);
    }

    static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    double[][] matrix() {
        double[][] matrix = new double[freedoms.length][freedoms.length];
        for (int p = 0; p < strains.length; p++) {
            for (int q = 0; q < strains.length; q++) {
                for (int i = 0; i < freedoms.length; i++) {
                    for (int j = 0; j < freedoms.length; j++) {
                        matrix[i][j] += strains[p][i] * stiffness[p][q] * strains[q][j];
                    }
                }
            }
        }
        return matrix;
    }

    /** Adds the elastic forces of a motion to those that start at an index. */
    void strain(double[] motion, double[] forces, int at) {
        for (int q = 0; q < strains.length; q++) {
            double strain = 0;
            for (int i = 0; i < freedoms.length; i++) {
                strain += strains[q][i] * motion[freedoms[i]];
            }
            for (int p = 0; p < strains.length; p++) {
                forces[at + p] += stiffness[p][q] * strain;
            }
        }
    }

    /** Takes what its forces carry off the loads on its nodes. */
    void carry(double[] forces, int at, double[] loads) {
        for (int p = 0; p < strains.length; p++) {
            for (int i = 0; i < freedoms.length; i++) {
                loads[freedoms[i]] -= strains[p][i] * forces[at + p];
            }
        }
    }
}
