package org.scarp.api.section;

import java.util.List;
import org.scarp.api.geometry.Point;

/** A stratum: a simple polygon, whose first point is not repeated, filled with one soil. */
public record Region(String id, String name, Soil soil, List<Point> outline) {
    public Region {
        outline = List.copyOf(outline);
    }
}
