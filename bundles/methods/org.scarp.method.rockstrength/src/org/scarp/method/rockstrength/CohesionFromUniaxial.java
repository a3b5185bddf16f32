package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Working.number;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.tables.MassCohesion;

/** Clause 3.4. */
public final class CohesionFromUniaxial extends Rule {
    public CohesionFromUniaxial() {
        super(
                Messages.UNIAXIAL_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.clause("3.4"),
                Messages.UNIAXIAL_REMARK,
                MassCohesion.UNIAXIAL,
                PHI);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        MassCohesion.fromUniaxial(arguments.get(MassCohesion.UNIAXIAL), arguments.get(PHI), working);
        double strength = Unit.KPA.convert(arguments.get(MassCohesion.UNIAXIAL), Unit.KGF_PER_CM2);
        working.derive("f", Messages.HARDNESS, number(strength / 100), "f = σ0 / 100", "{0} / 100", strength)
                .note(Messages.SAMPLE_ONLY);
    }
}
