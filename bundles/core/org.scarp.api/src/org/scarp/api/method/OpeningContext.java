package org.scarp.api.method;

import java.util.Optional;
import org.scarp.api.opening.Excavation;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Refusal;

/**
 * What the platform gives a method for openings.
 *
 * @noimplement
 */
public interface OpeningContext {
    /** Empty when the method runs as a calculator. */
    Optional<OpeningSnapshot> opening();

    /**
     * Meshes the rock around a contour, and returns it as it stands before any of its stress is released.
     *
     * @throws Refusal if the rock cannot hold its initial stress, or the mesh would be too large
     */
    Excavation excavate(Excavation.Site site, Progress progress);
}
