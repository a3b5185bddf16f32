package org.scarp.method.dumps;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Appendix 16, table 1. */
public final class DumpSettlement extends Rule {
    private static final double[] HEIGHTS = {30, 50, 100, 150};
    private static final double[] HARD = {4, 5, 7, 10};
    private static final double[] LOOSE = {2, 6, 8, 12};

    public DumpSettlement() {
        super(Messages.SETTLEMENT_SUMMARY, Origin.AS_PRINTED, Vnimi.appendixTable("16", "1"), Text.EMPTY);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        working.value("activeStage", "", Messages.ACTIVE_STAGE, new Amount(1, Unit.YEAR))
                .warn(Messages.NO_UNIT)
                .result()
                .table(Table.builder("settlement", Messages.DUMP_SETTLEMENT, HEIGHTS.length)
                        .numbers("H", "H", Terms.HEIGHT, Unit.METRE, 0, i -> HEIGHTS[i])
                        .numbers("hard", "", Messages.MOSTLY_HARD, Unit.ONE, 0, i -> HARD[i])
                        .numbers("loose", "", Messages.MOSTLY_LOOSE, Unit.ONE, 0, i -> LOOSE[i])
                        .build());
    }
}
