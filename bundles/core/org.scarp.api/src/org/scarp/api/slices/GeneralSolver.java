package org.scarp.api.slices;

import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/**
 * General limit equilibrium, which does not depend on the rotation centre. It takes the least λ ≥ 0, or else the
 * greatest negative one. Newton's method from λ = 0 finds the usual root in a few passes; where it does not, λ is
 * stepped along with the forces closed, until the moment changes sign.
 */
final class GeneralSolver implements SliceSolver {
    private static final int NEWTON_STEPS = 12;
    private static final double LONGEST_NEWTON_STEP = 0.5;
    private static final double LAMBDA_STEP = 0.1;
    private static final double LAMBDA_TOLERANCE = 1e-9;
    private static final int MOST_REFINEMENTS = 60;
    /** A refined root must leave no more than this share of the moments that bracketed it. */
    private static final double MOMENT_TOLERANCE = 1e-4;
    /** Bases whose sines differ by less than this lie in one plane. */
    private static final double PLANE = 1e-4;

    private final SliceMarch march;
    private final ThrustBalance balance = new ThrustBalance();
    private final double lambdaMin;
    private final double lambdaMax;
    private double lambda;
    private double t;
    private boolean byForcesAlone;

    GeneralSolver(IntersliceFunction function, double lambdaMin, double lambdaMax) {
        march = new SliceMarch(function);
        this.lambdaMin = lambdaMin;
        this.lambdaMax = lambdaMax;
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        march.select(mass, 0, mass.count());
        balance.prepare(mass, march);
        double start = Math.min(lambdaMax, Math.max(lambdaMin, 0));
        byForcesAlone = false;
        if (newton(start)) {
            answer.accept(1 / t);
            return;
        }
        double withoutShear = balance.closeForces(0, balance.guess);
        if (Double.isNaN(withoutShear)) {
            answer.reject(balance.failure);
        } else if (scan(start, lambdaMax, withoutShear) || scan(start, lambdaMin, withoutShear)) {
            answer.accept(1 / t);
        } else if (isPlane(mass)) {
            // Forces alone fix the factor of a block, whatever acts between its slices.
            t = withoutShear;
            lambda = 0;
            byForcesAlone = true;
            answer.accept(1 / t);
        } else {
            answer.reject(Unsolved.NO_LAMBDA);
        }
    }

    private boolean newton(double start) {
        t = balance.guess;
        lambda = start;
        for (int step = 0; step < NEWTON_STEPS && t > 0 && lambda >= start && lambda <= lambdaMax; step++) {
            balance.lambda = lambda;
            double thrust = balance.residual(t);
            if (!balance.admissible || balance.slope >= 0) {
                return false;
            }
            double determinant = balance.slope * balance.momentByLambda - balance.thrustByLambda * balance.momentByT;
            double lambdaStep = (balance.momentByT * thrust - balance.slope * balance.moment) / determinant;
            lambdaStep = Math.min(LONGEST_NEWTON_STEP, Math.max(-LONGEST_NEWTON_STEP, lambdaStep));
            double tStep = -(thrust + balance.thrustByLambda * lambdaStep) / balance.slope;
            t += tStep;
            lambda += lambdaStep;
            if (Math.abs(tStep) <= Balance.TOLERANCE * t && Math.abs(lambdaStep) <= Balance.TOLERANCE) {
                return lambda >= start && lambda <= lambdaMax && t < Balance.MOST_MOBILISED;
            }
        }
        return false;
    }

    /** Steps until the moment changes sign, or the forces can no longer be closed. */
    private boolean scan(double from, double to, double startT) {
        int steps = (int) Math.ceil(Math.abs(to - from) / LAMBDA_STEP);
        t = startT;
        double previousMoment = momentAt(from);
        for (int step = 1; step <= steps && !Double.isNaN(previousMoment); step++) {
            double previous = lambda;
            double moment = momentAt(from + (to - from) * step / steps);
            if (previousMoment * moment <= 0) {
                return refine(previous, previousMoment, moment);
            }
            previousMoment = moment;
        }
        return false;
    }

    /** The Illinois variant of false position, which unlike the library's allocates nothing. */
    private boolean refine(double from, double fromMoment, double toMoment) {
        double kept = from;
        double keptMoment = fromMoment;
        double lastMoment = toMoment;
        for (int step = 0;
                step < MOST_REFINEMENTS && lastMoment != 0 && Math.abs(lambda - kept) > LAMBDA_TOLERANCE;
                step++) {
            double last = lambda;
            double moment = momentAt(last - lastMoment * (last - kept) / (lastMoment - keptMoment));
            if (moment * lastMoment < 0) {
                kept = last;
                keptMoment = lastMoment;
            } else {
                keptMoment /= 2;
            }
            lastMoment = moment;
        }
        // A pole changes the sign too, but leaves no small moment.
        return Math.abs(lastMoment) <= MOMENT_TOLERANCE * Math.max(Math.abs(fromMoment), Math.abs(toMoment));
    }

    private static boolean isPlane(SlicedMass mass) {
        for (int i = 1; i < mass.count(); i++) {
            if (Math.abs(mass.sin(i) - mass.sin(0)) > PLANE) {
                return false;
            }
        }
        return true;
    }

    /** Closes the forces for one λ and returns the moment that is left, or NaN. */
    private double momentAt(double trial) {
        lambda = trial;
        t = balance.closeForces(trial, t);
        if (Double.isNaN(t)) {
            return t;
        }
        balance.residual(t);
        return balance.moment;
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        march.run(mass, 1 / t, lambda, 0);
        return march;
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        forces(mass);
        SliceSteps steps = new SliceSteps(mass, march, result);
        if (byForcesAlone) {
            result.finding(Finding.note(Messages.BY_FORCES_ALONE));
            steps.slice(1 / t);
            steps.forceFactor();
            return;
        }
        result.value("lambda", "λ", Messages.LAMBDA, Amount.factor(lambda));
        result.step(Messages.LAMBDA_FOUND, "λ", Text.EMPTY, Amount.factor(lambda), Odm.clause("5.2.20"));
        if (lambda < 0 || lambda > SliceSolvers.LAMBDA_LIMIT) {
            result.finding(Finding.warning(Messages.LAMBDA_OUTSIDE_ODM, lambda));
        }
        steps.shear(lambda);
        steps.slice(1 / t);
        steps.forceFactor();
        steps.momentFactor();
    }
}
