package org.scarp.method.confinement;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Lining;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.TunnelInputs;

/** A closed ring of concrete or shotcrete. */
public final class RingSupport extends LiningCalculator {
    private static final Parameter<Double> THICKNESS =
            Parameter.number("thickness", Messages.THICKNESS, Unit.METRE, SIZE);
    private static final Parameter<Double> MODULUS =
            TunnelInputs.stress("Ec", Messages.RING_MODULUS, TunnelInputs.MODULUS);
    private static final Parameter<Double> NU =
            TunnelInputs.number("nuC", Messages.RING_NU, Range.atLeast(0).below(0.5));
    private static final Parameter<Double> CRUSHING = TunnelInputs.stress("fc", Messages.RING_STRENGTH, STRENGTH);
    static final List<Parameter<Double>> CONCRETE = List.of(MODULUS, NU, CRUSHING);

    public RingSupport() {
        super(Messages.RING_SUMMARY, Sources.LAME, Text.EMPTY, TunnelInputs.join(List.of(THICKNESS), CONCRETE));
    }

    static Lining.Concrete concrete(Arguments arguments, double thickness) {
        return new Lining.Concrete(thickness, arguments.get(CRUSHING), arguments.get(MODULUS), arguments.get(NU));
    }

    @Override
    Lining.Kind kind(Arguments arguments) {
        return concrete(arguments, arguments.get(THICKNESS));
    }
}
