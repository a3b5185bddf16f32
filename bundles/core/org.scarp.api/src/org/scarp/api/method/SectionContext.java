package org.scarp.api.method;

import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;

/**
 * What the platform gives a section method.
 *
 * @noimplement
 */
public interface SectionContext {
    SectionSnapshot section();

    /**
     * Slices the analysis's slip surface, and adds the slice tables, the drawing and any findings to the result. Call
     * it once at most.
     *
     * @param ranking picks the critical surface, if the analysis asks for a search
     * @throws Refusal if no mass can be sliced
     */
    SlicedMass slice(SliceSolver ranking);
}
