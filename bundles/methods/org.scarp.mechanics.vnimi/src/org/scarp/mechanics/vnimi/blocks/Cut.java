package org.scarp.mechanics.vnimi.blocks;

/**
 * Integrals along a straight line through the ground.
 *
 * @param inside the length that lies in the ground
 * @param hard the length in impenetrable rock
 * @param overburden the weight of the soil above it; negative if the line runs to the left
 * @param cohesion ∫ c dl
 * @param tanByLength tan φ, weighted by length
 * @param tanByStress tan φ, weighted by length and effective overburden, as formula (6.9) does
 * @param water ∫ u dl, the force D of formulas (5.4) and (5.5)
 */
record Cut(
        double length,
        double inside,
        double hard,
        double overburden,
        double cohesion,
        double tanByLength,
        double tanByStress,
        double water) {}
