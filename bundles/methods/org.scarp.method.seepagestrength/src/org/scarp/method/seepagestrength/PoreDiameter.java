package org.scarp.method.seepagestrength;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.mechanics.cofferdam.Pores;
import org.scarp.mechanics.cofferdam.Sources;

/** The pores of the coarser soil at a contact. */
public final class PoreDiameter implements Calculator {
    @Override
    public Text summary() {
        return Messages.PORE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Sources.formula("(3)–(5)"), Messages.PORE_REMARK);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Inputs.ETA, Inputs.N, Inputs.D17, Inputs.CHI);
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        Pores pores = Inputs.pores(arguments);
        pores.addValues(result);
        pores.addSteps(result);
    }
}
