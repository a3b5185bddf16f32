package org.scarp.api.slices;

import org.scarp.api.result.Result;

/**
 * Formula (5) with X = 0, and (3) or (4). With N eliminated, either equilibrium reads D = t Σ w / (cos α + t sin α tan
 * φ), which Newton's method solves where the document's substitution can be slow or diverge.
 */
final class NoShearSolver extends Balance implements SliceSolver {
    private final boolean moments;
    private final SliceMarch march = new SliceMarch(IntersliceFunction.CONSTANT);
    private double[] weights = {};
    private double driving;
    private double factor;

    NoShearSolver(boolean moments) {
        this.moments = moments;
    }

    /** How far the middle of a base lies below the rotation centre. */
    static double drop(SlicedMass mass, int i) {
        return mass.shearArm(i) * mass.cos(i) + mass.normalArm(i) * mass.sin(i);
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        if (weights.length < mass.count()) {
            weights = new double[2 * mass.count()];
        }
        driving = 0;
        double scale = 0;
        double limit = MOST_MOBILISED;
        for (int i = 0; i < mass.count(); i++) {
            double cos = mass.cos(i);
            double vertical = mass.vertical(i);
            double arm = moments ? drop(mass, i) : 1;
            if (arm <= 0) {
                answer.reject(Unsolved.CENTRE_TOO_LOW);
                return;
            }
            double drive = moments
                    ? mass.moment(i) + vertical * mass.normalArm(i) / cos
                    : mass.horizontal(i) + vertical * mass.sin(i) / cos;
            driving += drive;
            scale += Math.abs(drive);
            weights[i] = (mass.intercept(i) + vertical * mass.tanPhi(i) / cos) * arm;
            double rise = -mass.sin(i) * mass.tanPhi(i);
            if (rise * limit > cos) {
                limit = cos / rise;
            }
        }
        if (driving <= NEGLIGIBLE * scale) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
            return;
        }
        double t = root(mass, 0, limit, 1);
        if (Double.isNaN(t)) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else {
            factor = 1 / t;
            answer.accept(factor);
        }
    }

    @Override
    protected double residual(SlicedMass mass, double t) {
        double resisting = 0;
        double rate = 0;
        for (int i = 0; i < mass.count(); i++) {
            double inverse = 1 / (mass.cos(i) + t * mass.sin(i) * mass.tanPhi(i));
            double term = weights[i] * inverse;
            resisting += term;
            rate += term * mass.cos(i) * inverse;
        }
        slope = -rate;
        return driving - t * resisting;
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        march.select(mass, 0, mass.count());
        march.run(mass, factor, 0, 0);
        return march;
    }

    @Override
    public void explain(SlicedMass mass, Result.Builder result) {
        forces(mass);
        SliceSteps steps = new SliceSteps(mass, march, result);
        steps.slice(factor);
        if (moments) {
            steps.momentFactor();
        } else {
            steps.forceFactor();
        }
    }
}
