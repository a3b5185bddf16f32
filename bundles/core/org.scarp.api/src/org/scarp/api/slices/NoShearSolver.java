package org.scarp.api.slices;

import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;

/**
 * Formula (5) with X = 0, and (3) or (4). With N eliminated, either equilibrium reads D = t Σ w / (cos α + t sin α tan
 * φ), which Newton's method solves where the document's substitution can be slow or diverge.
 */
final class NoShearSolver extends Balance implements SliceSolver {
    private final boolean moments;
    private final SliceMarch march = new SliceMarch(IntersliceFunction.CONSTANT);
    private double[] weights = {};
    private double[] cosines = {};
    private double[] frictions = {};
    private int count;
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
        count = mass.count();
        if (weights.length < count) {
            weights = new double[2 * count];
            cosines = new double[2 * count];
            frictions = new double[2 * count];
        }
        double drives = 0;
        double scale = 0;
        double ordinary = 0;
        double limit = MOST_MOBILISED;
        for (int i = 0; i < count; i++) {
            double cos = mass.cos(i);
            double arm = moments ? drop(mass, i) : 1;
            if (arm <= 0) {
                answer.reject(Unsolved.CENTRE_TOO_LOW);
                return;
            }
            double frictionless = mass.vertical(i) / cos;
            double drive = moments
                    ? mass.moment(i) + frictionless * mass.normalArm(i)
                    : mass.horizontal(i) + frictionless * mass.sin(i);
            drives += drive;
            scale += Math.abs(drive);
            double weight = (mass.intercept(i) + frictionless * mass.tanPhi(i)) * arm;
            double friction = mass.sin(i) * mass.tanPhi(i);
            weights[i] = weight;
            cosines[i] = cos;
            frictions[i] = friction;
            ordinary += weight;
            if (-friction * limit > cos) {
                limit = -cos / friction;
            }
        }
        driving = drives;
        if (driving <= NEGLIGIBLE * scale) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
            return;
        }
        // The first guess takes every denominator as 1.
        double t = root(0, limit, driving / ordinary);
        if (Double.isNaN(t)) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else {
            factor = 1 / t;
            answer.accept(factor);
        }
    }

    @Override
    protected double residual(double t) {
        double resisting = 0;
        double rate = 0;
        for (int i = 0; i < count; i++) {
            double inverse = 1 / (cosines[i] + t * frictions[i]);
            double term = weights[i] * inverse;
            resisting += term;
            rate += term * cosines[i] * inverse;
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
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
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
