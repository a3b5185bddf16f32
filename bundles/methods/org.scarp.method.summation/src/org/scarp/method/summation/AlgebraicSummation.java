package org.scarp.method.summation;

import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.text.Text;
import org.scarp.mechanics.vnimi.Vnimi;

/** Clauses 5.1.6 to 5.1.8 on a drawn section. */
public final class AlgebraicSummation implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SUMMATION_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Vnimi.clause("5.1.6"), Messages.SUMMATION_REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new SummingSolver();
    }
}
