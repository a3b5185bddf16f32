package org.scarp.api.method;

import org.scarp.api.input.Arguments;
import org.scarp.api.slices.SliceSolver;

/** Finds the factor of safety of one sliced mass. The platform adds slicing, search, tables, drawing and verdict. */
public non-sealed interface SliceMethod extends Method {
    /** A new solver, which one thread will use for many masses. */
    SliceSolver solver(Arguments arguments);
}
