package org.scarp.method.corps;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;

/** Force equilibrium with side forces parallel to the mean slope of the mass, or to the ground at each face. */
public final class CorpsOfEngineers implements SliceMethod {
    private static final Option MEAN = Option.of(Messages.MEAN_SLOPE);
    private static final Parameter<Option> INCLINATION = Parameter.choice(
                    "inclination", Messages.INCLINATION, MEAN, Option.of(Messages.GROUND))
            .withDefault(MEAN);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, new Reference(Messages.SOURCE, Text.EMPTY), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INCLINATION);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return SliceSolvers.forceEquilibrium(
                arguments.get(INCLINATION).equals(MEAN)
                        ? (mass, j) -> (mass.descent(mass.count()) + mass.height(0) - mass.height(mass.count()))
                                / mass.distance(mass.count())
                        : (mass, j) -> (mass.groundSlope(j - 1) + mass.groundSlope(j)) / 2);
    }
}
