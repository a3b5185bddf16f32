package org.scarp.api.slices;

import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.value.Amount;

/** Formulas (6) and (4), evaluated once. */
final class SimplifiedSolver implements SliceSolver {
    private final SliceMarch march = new SliceMarch(IntersliceFunction.CONSTANT);

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        march.select(mass, 0, mass.count());
        march.runWithoutInterslice(mass);
        double scale = 0;
        boolean centreAbove = true;
        for (int i = 0; i < mass.count(); i++) {
            scale += Math.abs(mass.moment(i));
            centreAbove &= NoShearSolver.drop(mass, i) > 0;
        }
        if (!centreAbove) {
            answer.reject(Unsolved.CENTRE_TOO_LOW);
        } else if (march.drivingMoment() <= Balance.NEGLIGIBLE * scale) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
        } else if (march.resistingMoment() <= 0) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else {
            answer.accept(march.resistingMoment() / march.drivingMoment());
        }
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        return march;
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        SliceSteps steps = new SliceSteps(mass, march, result);
        steps.sliceWithoutInterslice();
        steps.momentFactor();
        if (march.drivingForce() > 0 && march.resistingForce() > 0) {
            result.value(
                    "Kf",
                    "Kf",
                    Messages.STARTING_FORCE_FACTOR,
                    Amount.factor(march.resistingForce() / march.drivingForce()));
        }
    }
}
