package org.scarp.method.janbu;

import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;

/** Multiplies the factor by f0 = 1 + b1 (d/L − 1.4 (d/L)²), the usual fit to Janbu's chart. */
final class CorrectedSolver implements SliceSolver, SliceSolver.Answer {
    private static final Reference SOURCE = new Reference(Messages.CORRECTION_SOURCE, Text.EMPTY);

    private final SliceSolver plain = SliceSolvers.forceEquilibrium();
    private double uncorrected;
    private Phrase reason = Unsolved.LIFTS_OFF;

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        plain.solve(mass, this);
        if (Double.isNaN(uncorrected)) {
            answer.reject(reason);
        } else {
            answer.accept(uncorrected * correction(mass));
        }
    }

    @Override
    public void accept(double factor) {
        uncorrected = factor;
    }

    @Override
    public void reject(Phrase why) {
        uncorrected = Double.NaN;
        reason = why;
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        return plain.forces(mass);
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        plain.explain(mass, section, result);
        Amount correction = Amount.factor(correction(mass));
        result.value("f0", "f0", Messages.CORRECTION, correction)
                .value("Kf", "Kf", Messages.UNCORRECTED, Amount.factor(uncorrected))
                .step(
                        Messages.CORRECTION,
                        "f0 = 1 + b1 (d/L − 1.4 (d/L)²)",
                        Substitution.of(
                                "1 + {0} · ({1} − {2} · {1} · {1})", soilCoefficient(mass), depthRatio(mass), 1.4),
                        correction,
                        SOURCE)
                .step(
                        Messages.CORRECTED_FACTOR,
                        "K = f0 Kf",
                        Substitution.of("{0} · {1}", correction.value(), uncorrected),
                        Amount.factor(correction.value() * uncorrected),
                        SOURCE);
    }

    /** The fit falls below 1 beyond d/L = 1 / 1.4, far outside the chart; no correction is made there. */
    private static double correction(SlicedMass mass) {
        double ratio = depthRatio(mass);
        return 1 + soilCoefficient(mass) * (ratio - 1.4 * ratio * ratio);
    }

    /** The greatest distance of the slip line below its chord, over the chord. */
    private static double depthRatio(SlicedMass mass) {
        double run = mass.distance(mass.count());
        double fall = mass.descent(mass.count());
        double greatest = 0;
        for (int j = 1; j < mass.count(); j++) {
            greatest = Math.max(greatest, mass.descent(j) * run - mass.distance(j) * fall);
        }
        return Math.min(1 / 1.4, greatest / (run * run + fall * fall));
    }

    private static double soilCoefficient(SlicedMass mass) {
        boolean cohesive = false;
        boolean frictional = false;
        for (int i = 0; i < mass.count(); i++) {
            cohesive |= mass.cohesion(i) > 0;
            frictional |= mass.tanPhi(i) > 0;
        }
        return !frictional ? 0.69 : !cohesive ? 0.31 : 0.5;
    }
}
