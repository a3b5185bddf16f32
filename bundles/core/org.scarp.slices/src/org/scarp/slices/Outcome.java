package org.scarp.slices;

import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;

/** Holds a solver's answer for one mass after another, and refuses an answer that breaks the contract. */
final class Outcome implements SliceSolver.Answer {
    private double factor = Double.NaN;
    private Phrase reason = Unsolved.LIFTS_OFF;
    private boolean answered;

    /** Whether the solver finds a factor. */
    boolean solve(SliceSolver solver, SlicedMass mass) {
        answered = false;
        solver.solve(mass, this);
        if (!answered) {
            throw new IllegalStateException("The solver gave neither a factor nor a reason");
        }
        return !Double.isNaN(factor);
    }

    @Override
    public void accept(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("A factor of safety must be finite and positive, but is " + value);
        }
        factor = value;
        answered = true;
    }

    @Override
    public void reject(Phrase why) {
        factor = Double.NaN;
        reason = why;
        answered = true;
    }

    double factor() {
        return factor;
    }

    Phrase reason() {
        return reason;
    }
}
