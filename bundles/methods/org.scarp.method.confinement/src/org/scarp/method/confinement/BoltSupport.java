package org.scarp.method.confinement;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.opening.Lining;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Sources;

/** A pattern of end-anchored bolts. */
public final class BoltSupport extends LiningCalculator {
    private static final Parameter<Double> LENGTH = Parameter.number("l", Messages.BOLT_LENGTH, Unit.METRE, SIZE);
    private static final Parameter<Double> DIAMETER = Parameter.number(
            "db", Messages.BOLT_DIAMETER, Unit.METRE, Range.atLeast(1e-3).atMost(0.2));
    private static final Parameter<Double> CAPACITY = Parameter.number(
            "T", Messages.BOLT_CAPACITY, Unit.KN, Range.atLeast(1e-3).atMost(1e5));
    private static final Parameter<Double> AROUND = Parameter.number("sc", Messages.SPACING_AROUND, Unit.METRE, SIZE);
    private static final Parameter<Double> SLIP = Parameter.number(
                    "slip", Messages.SLIP, Unit.METRE, Range.atLeast(0).atMost(1))
            .withDefault(0.0);

    public BoltSupport() {
        super(
                Messages.BOLTS_SUMMARY,
                Sources.BOLTS,
                Messages.BOLTS_REMARK,
                List.of(LENGTH, DIAMETER, CAPACITY, STEEL_MODULUS, SPACING, AROUND, SLIP));
    }

    @Override
    Lining.Kind kind(Arguments arguments) {
        return new Lining.Bolted(
                arguments.get(LENGTH),
                arguments.get(DIAMETER),
                Unit.KN.convert(arguments.get(CAPACITY), Unit.MN),
                arguments.get(STEEL_MODULUS),
                arguments.get(SPACING),
                arguments.get(AROUND),
                arguments.get(SLIP));
    }
}
