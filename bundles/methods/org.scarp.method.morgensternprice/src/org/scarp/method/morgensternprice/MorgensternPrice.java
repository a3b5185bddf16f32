package org.scarp.method.morgensternprice;

import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.text.Text;

/** The ODM's general limit equilibrium, by default with the half-sine. */
public final class MorgensternPrice implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("5.2.20–5.2.22"), Messages.REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(IntersliceFunction.parameters().stream(), SliceSolvers.lambdaParameters().stream())
                .toList();
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return SliceSolvers.general(IntersliceFunction.chosenIn(arguments), arguments);
    }
}
