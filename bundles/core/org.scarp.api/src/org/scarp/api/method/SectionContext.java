package org.scarp.api.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.scarp.api.elements.FiniteElements;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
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

    /** The ids of the analysis and of its scenario, by which changes name them. */
    String analysisId();

    String scenarioId();

    /**
     * The same analysis in a copy of the project with some changes, such as another seismic action or a drain more. A
     * context serves one thread at a time, and its variants may each work on another.
     *
     * @param result takes what the variant's slices and finite elements add to a result
     * @throws Refusal if a change does not fit, or the changed input fails its check
     */
    SectionContext variant(List<? extends Proposal.Change> changes, Result.Builder result);

    /**
     * The whole result of a slice method, with its default parameters, on the analysis's surface or by its search.
     *
     * @throws Refusal if it has no factor, or if there is no such method
     */
    Result bySlices(String methodId, Progress progress);

    /** Seepage and stresses on a mesh of the section. */
    FiniteElements elements();

    /** The names of the section's construction stages, in order. */
    List<String> stages();

    /**
     * The analysis's slip line or circle as a line from its head to its exit; empty if the analysis asks for a search.
     * Nothing is added to the result.
     *
     * @throws Refusal if it cuts no mass
     */
    Optional<List<Point>> givenSurface();

    /** The project's other analyses of a section by a method. */
    List<Peer> peers(String methodId);

    /**
     * The factor of safety that a slice method, with its default parameters, finds on the analysis's surface or by its
     * search, if some attributes are set otherwise. The project does not change, and nothing is added to the result.
     *
     * @throws Refusal if there is none, or if the method or an attribute does not exist
     */
    double factor(String methodId, List<Proposal.Setting> settings, Progress progress);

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
