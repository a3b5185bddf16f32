package org.scarp.method.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;

/**
 * Formulas (20) to (32) of ODM 218.2.006-2010, as statics gives them: the forces on all columns for a factor and a λ1.
 */
final class ColumnForces {
    /** The least share of its value without friction that the denominator of N may have. */
    private static final double LEAST_DENOMINATOR = 0.2;

    private static final int MOST_STEPS = 200;
    private static final double SETTLED = 1e-9;
    private static final double GREATEST_FACTOR = 100;
    private static final double LEAST_FACTOR = 0.01;

    final double[] normal;
    /** E on the far face of each column. */
    final double[] thrust;

    double drivingForce;
    double resistingForce;
    double drivingMoment;
    double resistingMoment;
    /** The strength of the columns whose denominator was limited, and that of all. */
    double lockedStrength;

    double strength;

    private final List<Column> columns;
    private final List<int[]> lines;
    private final Point axis;
    private final double across;
    /** F1 on the near and the far face of each column; 0 where it has no neighbour. */
    private final double[] nearShape;

    private final double[] farShape;
    private final boolean[] startsRow;
    /** ΔV. */
    private final double[] lift;

    private final double weight;

    /** @param across λ3 */
    ColumnForces(Body body, Point axis, double across) {
        this.axis = axis;
        this.across = across;
        columns = body.columns();
        lines = body.lines(column -> column.i);
        weight = body.sum(column -> column.weight);
        normal = new double[columns.size()];
        thrust = normal.clone();
        nearShape = normal.clone();
        farShape = normal.clone();
        lift = normal.clone();
        startsRow = new boolean[columns.size()];
        for (int[] row : body.lines(column -> column.j)) {
            startsRow[row[0]] = true;
            double whole =
                    IntStream.of(row).mapToDouble(k -> columns.get(k).plan).sum();
            double passed = 0;
            for (int n = 0; n + 1 < row.length; n++) {
                passed += columns.get(row[n]).plan;
                farShape[row[n]] =
                        columns.get(row[n]).i + 1 == columns.get(row[n + 1]).i ? Math.sin(Math.PI * passed / whole) : 0;
                nearShape[row[n + 1]] = farShape[row[n]];
            }
        }
    }

    /** The factor at which one equilibrium holds, or NaN. The forces are left at it. */
    double factor(boolean byMoments, double lambda) {
        UnivariateFunction excess = share -> {
            solve(1 / share, lambda);
            return (byMoments ? share * resistingMoment - drivingMoment : share * resistingForce - drivingForce)
                    / weight;
        };
        double low = 1 / GREATEST_FACTOR;
        if (!(excess.value(low) < 0)) {
            return Double.NaN;
        }
        for (double high = 0.25; high < 1 / LEAST_FACTOR; high *= 1.5) {
            if (excess.value(high) >= 0) {
                double share = new BrentSolver(1e-12, 1e-10, 0).solve(MOST_STEPS, excess, low, high);
                excess.value(share);
                return 1 / share;
            }
            low = high;
        }
        return Double.NaN;
    }

    private void solve(double factor, double lambda) {
        march(factor, lambda);
        for (int step = 0; across != 0 && updateLift() > SETTLED * weight; step++) {
            if (step == MOST_STEPS) {
                throw Refusal.noSolution(Messages.NOT_SETTLED);
            }
            march(factor, lambda);
        }
    }

    /** Along each row from E = 0, with the closed form of N that the plane method has. */
    private void march(double factor, double lambda) {
        drivingForce = 0;
        resistingForce = 0;
        drivingMoment = 0;
        resistingMoment = 0;
        lockedStrength = 0;
        strength = 0;
        for (int k = 0; k < normal.length; k++) {
            Column column = columns.get(k);
            double near = startsRow[k] ? 0 : thrust[k - 1];
            double perNormal = column.normalAlong - column.tanPhi * column.cos / factor;
            double fixed = column.push - column.intercept() * column.cos / factor;
            double denominator =
                    column.normalUp + column.tanPhi * column.sin / factor + lambda * farShape[k] * perNormal;
            double least = LEAST_DENOMINATOR * column.normalUp;
            normal[k] = (column.down
                            - lift[k]
                            - column.intercept() * column.sin / factor
                            + lambda * (nearShape[k] * near - farShape[k] * (near + fixed)))
                    / Math.max(least, denominator);
            thrust[k] = near + normal[k] * perNormal + fixed;
            double shear = column.intercept() + normal[k] * column.tanPhi;
            double dx = axis.x() - column.distance;
            double dy = axis.y() - column.level;
            drivingForce += normal[k] * column.normalAlong + column.push;
            resistingForce += shear * column.cos;
            drivingMoment += normal[k] * (column.normalAlong * dy - column.normalUp * dx)
                    + column.down * axis.x()
                    - column.downDistance
                    + column.push * axis.y()
                    - column.pushLevel;
            resistingMoment += shear * (dy * column.cos + dx * column.sin);
            strength += Math.abs(shear);
            lockedStrength += denominator < least ? Math.abs(shear) : 0;
        }
    }

    /**
     * Takes ΔV half way to what the normal forces give, and returns by how much it changed. Q is the mean of the
     * marches from both flanks, so that a mirrored body has the same factor.
     */
    private double updateLift() {
        double change = 0;
        for (int[] line : lines) {
            double whole =
                    IntStream.of(line).mapToDouble(k -> columns.get(k).plan).sum();
            double side = -IntStream.of(line)
                            .mapToDouble(k -> normal[k] * columns.get(k).normalAcross)
                            .sum()
                    / 2;
            double passed = 0;
            double near = 0;
            for (int n = 0; n < line.length; n++) {
                Column column = columns.get(line[n]);
                side += normal[line[n]] * column.normalAcross;
                passed += column.plan;
                double far = n + 1 < line.length && columns.get(line[n + 1]).j == column.j + 1
                        ? across * Math.sin(2 * Math.PI * passed / whole) * side
                        : 0;
                change += Math.abs(far - near - lift[line[n]]);
                lift[line[n]] += (far - near - lift[line[n]]) / 2;
                near = far;
            }
        }
        return change;
    }
}
