package org.scarp.api.section;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A pile row or wall on the vertical at x. It resists with the less of its shear and of the force of Ito and Matsui, as
 * far as they are given.
 *
 * @param top its top level, if that is not the ground
 * @param spacing the distance between piles
 * @param shear its horizontal resistance per metre run
 * @param itoMatsuiDiameter the diameter of the piles, if the force of Ito and Matsui applies
 * @param passive whether its force is divided by the factor of safety
 * @param wall whether it is continuous, rather than a row of piles
 * @param beam its stiffness, if that is given
 */
public record Support(
        String id,
        String name,
        double x,
        OptionalDouble top,
        double bottom,
        OptionalDouble spacing,
        OptionalDouble shear,
        OptionalDouble itoMatsuiDiameter,
        boolean passive,
        boolean wall,
        Optional<Beam> beam) {
    public boolean resists() {
        return shear.isPresent() || itoMatsuiDiameter.isPresent();
    }

    public Support withoutResistance() {
        return new Support(
                id, name, x, top, bottom, spacing, OptionalDouble.empty(), OptionalDouble.empty(), passive, wall, beam);
    }
}
