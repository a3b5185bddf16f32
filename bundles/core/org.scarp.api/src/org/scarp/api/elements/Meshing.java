package org.scarp.api.elements;

import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.value.Unit;

/**
 * How fine a mesh is to be.
 *
 * @param size the side of the first mesh's triangles; empty to have it chosen from the section's area
 * @param refinements how many times the mesh may be refined, each time to about twice the triangles
 * @param tolerance the relative change of the answer at which refinement ends
 */
public record Meshing(OptionalDouble size, int refinements, double tolerance) {
    private static final Parameter<Double> SIZE = Parameter.number(
                    "size", Messages.SIZE, Unit.METRE, Range.atLeast(0.01))
            .optional();
    private static final Parameter<Integer> REFINEMENTS = Parameter.of(
                    "refinements",
                    Messages.REFINEMENTS,
                    new Domain.Whole(Range.atLeast(0).atMost(8)))
            .withDefault(3);
    private static final Parameter<Double> TOLERANCE = Parameter.number(
                    "tolerance",
                    Messages.TOLERANCE,
                    Unit.PERCENT,
                    Range.above(0).atMost(20))
            .withDefault(1.0);

    /** The parameters {@code size}, {@code refinements} and {@code tolerance}. */
    public static List<Parameter<?>> parameters() {
        return List.of(SIZE, REFINEMENTS, TOLERANCE);
    }

    public static Meshing chosenIn(Arguments arguments) {
        return new Meshing(
                arguments.find(SIZE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                arguments.get(REFINEMENTS),
                arguments.get(TOLERANCE) / 100);
    }
}
