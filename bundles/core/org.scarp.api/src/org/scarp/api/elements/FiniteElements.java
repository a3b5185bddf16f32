package org.scarp.api.elements;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;

/**
 * Runs finite elements on the analysed section. Each run adds its mesh, its plots and its findings to the result, so
 * make one at most.
 *
 * @noimplement
 */
public interface FiniteElements {
    /**
     * The scenario's seepage, at its time. From then on it gives the pore pressures to this analysis, and to its
     * variants that have the same flow.
     *
     * @throws Refusal if data are missing, or the flow does not settle
     */
    Flow seepage(Meshing meshing, Progress progress);

    /**
     * The stresses after the scenario's stages, loads and seismic action.
     *
     * @param reduction divides c and tan φ; 1 for the strength as it is
     * @throws Refusal if data are missing, or the ground fails
     */
    Stresses stresses(Meshing meshing, Loading loading, double reduction, Progress progress);

    /**
     * Reduces c and tan φ until the ground fails. Refinement ends when the factor changes by no more than the bracket
     * or the tolerance.
     *
     * @param bracket the step to which the factor is found
     * @param skin the depth of a layer under the ground that is reduced no further once a slide has formed inside it;
     *     empty to have it chosen from the height of the slope
     * @param zone the points at which strength is reduced, so that one face of a dam can be judged apart from the
     *     other; the rest of the soil is made too strong to slide
     * @throws Refusal if data are missing, or no factor is bracketed
     */
    Collapse reduceStrength(
            Meshing meshing,
            Loading loading,
            double bracket,
            OptionalDouble skin,
            Predicate<Point> zone,
            Progress progress);
}
