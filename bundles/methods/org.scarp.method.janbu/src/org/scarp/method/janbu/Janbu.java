package org.scarp.method.janbu;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.text.Text;

/** Janbu's simplified method. Without its correction factor it is the ODM's force equilibrium. */
public final class Janbu implements SliceMethod {
    private static final Parameter<Boolean> CORRECTED = Parameter.flag("corrected", Messages.CORRECTED, false);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CORRECTED);
    }

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Odm.clause("5.2.19"), Messages.REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return arguments.get(CORRECTED) ? new CorrectedSolver() : SliceSolvers.forceEquilibrium();
    }
}
