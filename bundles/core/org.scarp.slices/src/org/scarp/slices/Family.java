package org.scarp.slices;

import java.util.Optional;
import org.scarp.api.result.Finding;

/** Surfaces of one scope that are named by a few numbers. */
interface Family {
    Scope scope();

    /** The factor of a surface, or infinity. The probe's workspace then holds its slices. */
    double factor(Probe probe, double[] values);

    /** Moves values that are out of range onto their limits. */
    void clamp(double[] values);

    /** The first steps of a descent from a surface, one for each value. */
    double[] steps(double[] values);

    /** Whether a surface lies on a limit of this family itself. */
    default Optional<Finding> limit(double[] values) {
        return Optional.empty();
    }
}
