package org.scarp.method.ordinary;

import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.text.Text;

/** The ordinary method of slices (Fellenius), which is the ODM's simplified method. */
public final class Ordinary implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Odm.clause("5.2.18"), Messages.REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return SliceSolvers.simplified();
    }
}
