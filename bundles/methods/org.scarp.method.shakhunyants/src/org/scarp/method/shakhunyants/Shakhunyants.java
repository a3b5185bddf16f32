package org.scarp.method.shakhunyants;

import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.text.Text;

/** G. M. Shakhunyants's method, with its diagram of thrust. */
public final class Shakhunyants implements SliceMethod {
    static final Reference SOURCE = new Reference(Messages.SOURCE, Text.EMPTY);

    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, SOURCE, Messages.REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new ShakhunyantsSolver();
    }
}
