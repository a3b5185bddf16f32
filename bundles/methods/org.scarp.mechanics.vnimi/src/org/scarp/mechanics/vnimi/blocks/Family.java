package org.scarp.mechanics.vnimi.blocks;

import java.util.List;
import java.util.Optional;

/** Mechanisms that are named by a few numbers, of which the first is the station of the exit. */
sealed interface Family permits Arcs, Shelves {
    /** Empty where the numbers make no shape. */
    Optional<Mechanism> mechanism(double[] numbers);

    /** Where to start. */
    List<double[]> seeds(Landmarks marks);

    /** A first move for each number. */
    double[] steps(double[] seed);
}
