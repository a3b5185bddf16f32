package org.scarp.method.landslidepressure;

import org.scarp.api.slices.IntersliceFunction;

/**
 * The choices of one analysis.
 *
 * @param upperFactor Ka
 * @param lowerFactor Kb
 */
record Settings(
        Variant variant,
        double upperFactor,
        double lowerFactor,
        IntersliceFunction function,
        boolean resistance,
        boolean dropTension) {}
