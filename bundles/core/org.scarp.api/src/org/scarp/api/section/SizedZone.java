package org.scarp.api.section;

import java.util.List;
import org.scarp.api.geometry.Point;

/** A polygon inside which finite elements are no larger than a size. */
public record SizedZone(List<Point> outline, double size) {
    public SizedZone {
        outline = List.copyOf(outline);
    }
}
