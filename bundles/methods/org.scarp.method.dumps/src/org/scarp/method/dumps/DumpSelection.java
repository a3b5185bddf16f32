package org.scarp.method.dumps;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.tables.MassCohesion;

/** Section 9.1. */
public final class DumpSelection extends Rule {
    private static final double INCLINED = 10;
    private static final double STRONG_COHESION = 200 * Unit.TF_PER_M2.size();
    private static final double STRONG_UNIAXIAL = 800 * Unit.TF_PER_M2.size();
    private static final Parameter<Double> LUMP =
            Symbols.stress("C0", Messages.LUMP_COHESION).optional();
    private static final Parameter<Double> UNIAXIAL = MassCohesion.UNIAXIAL.optional();
    private static final Parameter<Double> TILT = Parameter.number(
                    "beta", Messages.TILT, Unit.DEGREE, Range.above(-25).below(45))
            .withDefault(0.0);

    public DumpSelection() {
        super(
                Messages.SELECTION_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.clause("9.1"),
                Messages.SELECTION_REMARK,
                DumpFactor.BASE,
                TILT,
                LUMP,
                UNIAXIAL);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Phrase> answer;
        if (Symbols.is(arguments, DumpFactor.BASE, Messages.BEDDED)) {
            answer = List.of(Messages.DUMP_ON_WEAK_CONTACT, Messages.ALONG_BASE);
        } else if (Symbols.is(arguments, DumpFactor.BASE, Messages.WEAK)) {
            answer = List.of(Messages.DUMP_ON_WEAK_LAYER, Messages.BELOW_BASE);
        } else if (arguments
                        .find(UNIAXIAL)
                        .map(strength -> strength > STRONG_UNIAXIAL)
                        .orElseGet(() -> arguments.get(LUMP) > STRONG_COHESION)
                || arguments.find(LUMP).orElse(0.0) > STRONG_COHESION) {
            answer = arguments.get(TILT) > INCLINED
                    ? List.of(Messages.HOMOGENEOUS_SLOPE, Messages.ABOVE_BASE)
                    : List.of(Messages.UNLIMITED, Messages.SETTLEMENT);
        } else {
            answer = List.of(Messages.SHEAR_STRESS_METHOD, Messages.ABOVE_BASE);
        }
        working.value("scheme", "", Terms.SCHEME, Option.of(answer.get(0)))
                .value("slide", "", Messages.SLIDE, Option.of(answer.get(1)))
                .note(Messages.TRAPPED_HEADS);
    }
}
