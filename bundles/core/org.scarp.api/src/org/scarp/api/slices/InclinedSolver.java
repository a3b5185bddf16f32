package org.scarp.api.slices;

import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;

/** Force equilibrium with prescribed directions of the interslice forces. */
final class InclinedSolver implements SliceSolver {
    private final SliceMarch march;
    private final ThrustBalance balance = new ThrustBalance();
    private double factor;

    InclinedSolver(SideInclination inclination) {
        march = new SliceMarch(inclination);
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        march.select(mass, 0, mass.count());
        balance.prepare(mass, march);
        // A mass that stands or lifts off without side shear does so with it, whatever the formulas would give.
        double t = balance.closeForces(0, balance.guess);
        t = Double.isNaN(t) ? t : balance.closeForces(1, t);
        if (Double.isNaN(t)) {
            answer.reject(balance.failure);
        } else {
            factor = 1 / t;
            answer.accept(factor);
        }
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        march.run(mass, factor, 1, 0);
        return march;
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        forces(mass);
        SliceSteps steps = new SliceSteps(mass, march, result);
        steps.prescribedShear();
        steps.slice(factor);
        steps.forceFactor();
    }
}
