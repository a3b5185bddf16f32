package org.scarp.slices;

import java.util.List;
import org.scarp.api.geometry.Point;

/** A surface that a search solved, in the section's coordinates. */
public record TrialSurface(List<Point> points, double factor) {}
