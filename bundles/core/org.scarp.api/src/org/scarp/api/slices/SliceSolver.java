package org.scarp.api.slices;

import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Phrase;

/** Solves sliced masses one after another, on one thread. */
public interface SliceSolver {
    /**
     * Gives {@code answer} either the factor of safety or the reason why there is none. A search calls this for every
     * trial surface, so it should not allocate or use trigonometry. The answer must not depend on the masses solved
     * before.
     */
    void solve(SlicedMass mass, Answer answer);

    /** The forces in the mass that was solved last, and successfully. */
    SliceForces forces(SlicedMass mass);

    /** Adds the method's own values and steps for the mass that was solved last. The platform adds {@code fos}. */
    default void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {}

    /**
     * Takes the outcome for one mass.
     *
     * @noimplement
     */
    interface Answer {
        /** The factor of safety, which is finite and positive. */
        void accept(double factor);

        /** Why there is no factor: one of {@link Unsolved}, or the method's own phrase without arguments. */
        void reject(Phrase reason);
    }
}
