package org.scarp.engine;

import java.util.List;
import java.util.Map;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Sketch;

/**
 * What can be said of a project without running it.
 *
 * @param slices the slices of each analysis on a given surface, by analysis id
 */
public record Review(List<Finding> findings, Map<String, Sketch> slices) {
    public static final Review EMPTY = new Review(List.of(), Map.of());
}
