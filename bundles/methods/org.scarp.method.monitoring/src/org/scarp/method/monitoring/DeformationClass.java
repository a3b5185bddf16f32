package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Symbols.BETA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Tables 6.3 and 3.2. */
public final class DeformationClass extends Rule {
    private static final Parameter<Double> FACTOR =
            Parameter.number("n", Terms.FACTOR, Unit.ONE, Range.above(0).atMost(100));
    private static final Parameter<Double> DIP = BETA.optional();
    private static final Parameter<Boolean> UNDERCUT = Parameter.flag("undercut", Messages.UNDERCUT, false);

    public DeformationClass() {
        super(
                Messages.CLASS_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.table("6.3, 3.2"),
                Messages.CLASS_REMARK,
                FACTOR,
                HEIGHT,
                DIP,
                UNDERCUT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double factor = arguments.get(FACTOR);
        if (factor < 1.1) {
            throw Refusal.noSolution(Messages.BELOW_TABLE);
        }
        int row = factor >= 1.3 ? 0 : factor >= 1.2 ? 1 : 2;
        working.value(
                        "state",
                        "",
                        Messages.STATE,
                        Option.of(List.of(Messages.ELASTIC, Messages.CRACKS, Messages.SCARPS)
                                .get(row)))
                .value(
                        "strain",
                        "",
                        Messages.STRAIN_UP_TO,
                        number(List.of(0.001, 0.005, 0.03).get(row)))
                .note(List.of(Messages.ELASTIC_MOVEMENT, Messages.CRACKS_MOVEMENT, Messages.SCARPS_MOVEMENT)
                        .get(row));
        double reach = arguments
                .find(DIP)
                .map(dip -> bedded(dip, arguments.get(UNDERCUT), working))
                .orElse(1.5);
        working.value("zone", "", Messages.DISTURBED_ZONE, metres(reach * arguments.get(HEIGHT)));
        if (arguments.find(DIP).isEmpty()) {
            working.note(Messages.HOMOGENEOUS_ZONE);
        }
    }

    /** Adds the indicative rate, and returns the upper end of the disturbed zone in heights. */
    private static double bedded(double dip, boolean undercut, Working working) {
        boolean steep = dip >= 60 || dip <= -50;
        boolean gentle = Math.abs(dip) < 25;
        if (Math.abs(dip) > 50) {
            working.warn(Messages.STEEP_MOVES);
        }
        if (dip > 0 && !steep && !gentle && undercut) {
            working.note(Messages.NO_RATE);
        } else {
            double least = steep ? dip > 0 ? 8 : 6 : dip >= 0 && (undercut || !gentle) ? 2 : 4;
            working.value("rateMin", "", Messages.RATE_FROM, new Amount(least, Unit.MM_PER_DAY))
                    .value("rateMax", "", Messages.RATE_TO, new Amount(least + 2, Unit.MM_PER_DAY))
                    .note(Messages.NOT_ALARMS);
        }
        return steep ? 2 : gentle ? 1.5 : 1.2;
    }
}
