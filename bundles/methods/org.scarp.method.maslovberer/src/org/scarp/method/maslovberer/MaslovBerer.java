package org.scarp.method.maslovberer;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;

/** The method of horizontal forces of Maslov and Berer, with its diagram of thrust. */
public final class MaslovBerer implements SliceMethod {
    static final Reference SOURCE = new Reference(Messages.SOURCE, Text.EMPTY);

    private static final Option STRENGTH = Option.of(Messages.STRENGTH);
    private static final Parameter<Option> DEFINITION = Parameter.choice(
                    "definition", Messages.DEFINITION, STRENGTH, Option.of(Messages.RATIO))
            .withDefault(STRENGTH);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DEFINITION);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new HorizontalForces(arguments.get(DEFINITION).equals(STRENGTH));
    }
}
