package org.scarp.drawing;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.model.Scenario;
import org.scarp.model.SeepageKind;

/**
 * What the picture of a section shows besides its scene.
 *
 * @param dimensions whether faces get their angle and height
 * @param trials surfaces to colour by their factor
 * @param stale whether the results are of an earlier input
 * @param scenario the one that is shown, which says whether water seeps and at what time
 */
public record Extras(boolean dimensions, List<Trial> trials, boolean stale, Optional<Scenario> scenario) {
    public static final Extras NONE = new Extras(false, List.of(), false, Optional.empty());

    /** No more than the scenario. */
    public static Extras of(Scenario scenario) {
        return new Extras(false, List.of(), false, Optional.of(scenario));
    }

    boolean seeps() {
        return scenario.filter(shown -> shown.getSeepage() == SeepageKind.NONE).isEmpty();
    }

    /** A surface with its factor. */
    public record Trial(List<Point> points, double factor) {}
}
