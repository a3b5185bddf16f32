package org.scarp.drawing;

import java.util.List;
import org.scarp.api.geometry.Point;

/**
 * What the editor adds to the picture of a section.
 *
 * @param dimensions whether faces get their angle and height
 * @param trials surfaces to colour by their factor
 * @param stale whether the results are of an earlier input
 */
public record Extras(boolean dimensions, List<Trial> trials, boolean stale) {
    public static final Extras NONE = new Extras(false, List.of(), false);

    /** A surface with its factor. */
    public record Trial(List<Point> points, double factor) {}
}
