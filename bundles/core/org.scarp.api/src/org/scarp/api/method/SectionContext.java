package org.scarp.api.method;

import java.util.function.Supplier;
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
     * Slices the analysis's slip surface, and adds the slice tables, the drawing and any findings to the result. Pile
     * rows and walls are cut at, but carry no force. Call it once at most.
     *
     * @param solvers makes the solvers that pick the critical surface, and that find the stresses on which a curved
     *     envelope or a drawdown depends
     * @param passiveFactor divides the forces of passive ties
     * @throws Refusal if no mass can be sliced
     */
    SlicedMass slice(Supplier<SliceSolver> solvers, double passiveFactor);
}
