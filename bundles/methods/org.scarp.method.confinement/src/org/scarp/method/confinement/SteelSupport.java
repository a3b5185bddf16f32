package org.scarp.method.confinement;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Lining;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** Closed steel sets. */
public final class SteelSupport extends LiningCalculator {
    private static final Parameter<Double> PROFILE = Parameter.number(
            "As", Messages.PROFILE_AREA, Unit.SQUARE_METRE, Range.atLeast(1e-6).atMost(1));
    private static final Parameter<Double> YIELD = TunnelInputs.stress("fy", Messages.YIELD_STRENGTH, STRENGTH);

    public SteelSupport() {
        super(
                Messages.SETS_SUMMARY,
                Sources.SETS,
                Messages.SETS_REMARK,
                List.of(PROFILE, YIELD, STEEL_MODULUS, SPACING));
    }

    @Override
    Lining.Kind kind(Arguments arguments) {
        return new Lining.Steel(
                arguments.get(PROFILE), arguments.get(YIELD), arguments.get(STEEL_MODULUS), arguments.get(SPACING));
    }
}
