package org.scarp.api.slices;

import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/**
 * General limit equilibrium. For each λ the factor closes the forces; λ is then stepped up until the moments change
 * sign, and refined there. With the forces closed, the moments do not depend on the rotation centre.
 */
final class GeneralSolver extends Balance implements SliceSolver {
    private static final double LAMBDA_STEP = 0.05;
    private static final double LAMBDA_TOLERANCE = 1e-9;
    /** The ODM's test of |Kf − Km|. It decides alone where λ has no effect, as on a plane in soil without cohesion. */
    private static final double FACTOR_TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 60;

    private final SliceMarch march;
    private final double lambdaMin;
    private final double lambdaMax;
    private double lambda;
    private double factor;
    private Unsolved failure = Unsolved.NO_LAMBDA;

    GeneralSolver(IntersliceFunction function, double lambdaMin, double lambdaMax) {
        march = new SliceMarch(function);
        this.lambdaMin = lambdaMin;
        this.lambdaMax = lambdaMax;
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        march.select(mass, 0, mass.count());
        factor = 1;
        int steps = (int) Math.ceil((lambdaMax - lambdaMin) / LAMBDA_STEP);
        double previous = lambdaMin;
        double previousMoment = Double.NaN;
        double nearMiss = Double.NaN;
        Unsolved reason = Unsolved.NO_LAMBDA;
        for (int step = 0; step <= steps; step++) {
            double trial = lambdaMin + (lambdaMax - lambdaMin) * step / steps;
            double moment = unbalancedMoment(mass, trial);
            if (Double.isNaN(moment)) {
                reason = step == 0 ? failure : reason;
            } else if (previousMoment * moment <= 0 && refine(mass, previous, previousMoment, trial, moment)) {
                answer.accept(factor);
                return;
            } else {
                nearMiss = Double.isNaN(nearMiss) && factorsAgree() ? trial : nearMiss;
            }
            previous = trial;
            previousMoment = moment;
        }
        if (!Double.isNaN(nearMiss) && !Double.isNaN(unbalancedMoment(mass, nearMiss)) && factorsAgree()) {
            answer.accept(factor);
        } else {
            answer.reject(reason);
        }
    }

    /** The Illinois variant of false position, which unlike the library's allocates nothing. */
    private boolean refine(SlicedMass mass, double from, double fromMoment, double to, double toMoment) {
        double kept = from;
        double keptMoment = fromMoment;
        double last = to;
        double lastMoment = toMoment;
        for (int step = 0; step < MOST_STEPS && lastMoment != 0 && Math.abs(last - kept) > LAMBDA_TOLERANCE; step++) {
            double next = last - lastMoment * (last - kept) / (lastMoment - keptMoment);
            double moment = unbalancedMoment(mass, next);
            if (Double.isNaN(moment)) {
                return false;
            }
            if (moment * lastMoment < 0) {
                kept = last;
                keptMoment = lastMoment;
            } else {
                keptMoment /= 2;
            }
            last = next;
            lastMoment = moment;
        }
        return factorsAgree();
    }

    private boolean factorsAgree() {
        return Math.abs(march.resistingMoment() / march.drivingMoment() - factor)
                <= FACTOR_TOLERANCE * Math.max(1, factor);
    }

    /** Closes the forces for one λ and returns the moment that is left, or NaN with the reason in {@link #failure}. */
    private double unbalancedMoment(SlicedMass mass, double trial) {
        lambda = trial;
        double low = 0;
        double high = MOST_MOBILISED;
        double scale = 0;
        for (int i = 0; i < mass.count(); i++) {
            scale += Math.abs(mass.vertical(i) * mass.sin(i)) + Math.abs(mass.horizontal(i));
            for (int j = i; j <= i + 1; j++) {
                // The denominator m + λFA is linear in t, and must be positive.
                double ratio = lambda * march.shape(j);
                double constant = mass.cos(i) + ratio * mass.sin(i);
                double rate = mass.tanPhi(i) * (mass.sin(i) - ratio * mass.cos(i));
                if (rate > 0) {
                    low = Math.max(low, -constant / rate);
                } else if (constant + rate * high <= 0) {
                    high = constant > 0 ? -constant / rate : 0;
                }
            }
        }
        if (low >= high) {
            return fail(Unsolved.SMALL_M_ALPHA);
        }
        if (low == 0 && residual(mass, 0) <= NEGLIGIBLE * scale) {
            return fail(Unsolved.NO_DRIVING_FORCE);
        }
        double t = root(mass, low, high, 1 / factor);
        if (Double.isNaN(t) || !march.run(mass, 1 / t, lambda, 0)) {
            return fail(Unsolved.LIFTS_OFF);
        }
        factor = 1 / t;
        return march.drivingMoment() - t * march.resistingMoment();
    }

    private double fail(Unsolved reason) {
        failure = reason;
        return Double.NaN;
    }

    /** E at the toe, from ER (m + λ FR A) = EL (m + λ FL A) + V A + H m − C t. */
    @Override
    protected double residual(SlicedMass mass, double t) {
        double thrust = 0;
        double rate = 0;
        for (int i = 0; i < mass.count(); i++) {
            double mRate = mass.sin(i) * mass.tanPhi(i);
            double aRate = -mass.cos(i) * mass.tanPhi(i);
            double m = mass.cos(i) + t * mRate;
            double a = mass.sin(i) + t * aRate;
            double upper = lambda * march.shape(i);
            double lower = lambda * march.shape(i + 1);
            double inverse = 1 / (m + lower * a);
            double intercept = mass.intercept(i);
            double next = (thrust * (m + upper * a) + mass.vertical(i) * a + mass.horizontal(i) * m - intercept * t)
                    * inverse;
            double sourceRate = mass.vertical(i) * aRate + mass.horizontal(i) * mRate - intercept;
            rate = (rate * (m + upper * a)
                            + thrust * (mRate + upper * aRate)
                            + sourceRate
                            - next * (mRate + lower * aRate))
                    * inverse;
            thrust = next;
        }
        slope = rate;
        return thrust;
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        return march;
    }

    @Override
    public void explain(SlicedMass mass, Result.Builder result) {
        result.value("lambda", "λ", Messages.LAMBDA, Amount.factor(lambda));
        result.step(Messages.LAMBDA_FOUND, "λ", Text.EMPTY, Amount.factor(lambda), Odm.clause("5.2.20"));
        SliceSteps steps = new SliceSteps(mass, march, result);
        steps.shear(lambda);
        steps.slice(factor);
        steps.forceFactor();
        steps.momentFactor();
    }
}
