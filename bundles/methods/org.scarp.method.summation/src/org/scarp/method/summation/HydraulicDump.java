package org.scarp.method.summation;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clause 9.1.5: algebraic summation with measured heads, which include any excess pore pressure. */
public final class HydraulicDump extends BlockTable {
    private static final double DRAINS = 0.1;
    private static final double SEALED = 1e-5;
    private static final Parameter<Double> PERMEABILITY = Parameter.number(
                    "kf", Messages.PERMEABILITY, Unit.M_PER_DAY, Range.above(0))
            .optional();

    public HydraulicDump() {
        super(Messages.HYDRAULIC_SUMMARY, Vnimi.clause("9.1.5"), BLOCKS, LEAST, PERMEABILITY);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        super.calculate(arguments, working);
        working.note(Messages.REASSESS);
        arguments.find(PERMEABILITY).ifPresent(permeability -> {
            if (permeability > DRAINS || permeability < SEALED) {
                working.note(Messages.HEADS_STEADY);
            } else {
                working.warn(Messages.HEADS_CHANGE);
            }
        });
    }
}
