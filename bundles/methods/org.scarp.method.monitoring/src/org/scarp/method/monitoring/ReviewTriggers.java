package org.scarp.method.monitoring;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clauses 3.10 to 3.12 and 3.19. */
public final class ReviewTriggers extends Rule {
    private static final double MOST_ADVANCE = 100;
    private static final double MOST_DEEPENING = 50;
    private static final Parameter<Double> ADVANCE = Symbols.distance("advance", Messages.ADVANCE);
    private static final Parameter<Double> DEEPENING = Symbols.distance("deepening", Messages.DEEPENING);
    private static final Parameter<Boolean> SETTLING = Parameter.flag("settling", Messages.SETTLING, false);
    private static final List<Parameter<Boolean>> HAZARDS = List.of(
            Parameter.flag("footwall", Messages.FOOTWALL, false),
            Parameter.flag("faults", Messages.FAULTS, false),
            Parameter.flag("plasticClay", Messages.PLASTIC_CLAY, false),
            Parameter.flag("undrained", Messages.UNDRAINED, false),
            SETTLING);

    public ReviewTriggers() {
        super(
                Messages.TRIGGERS_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.clause("3.10–3.12, 3.19"),
                Text.EMPTY,
                joined(List.of(ADVANCE, DEEPENING), HAZARDS.toArray(Parameter<?>[]::new)));
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        boolean review = arguments.get(ADVANCE) > MOST_ADVANCE || arguments.get(DEEPENING) > MOST_DEEPENING;
        boolean monitor = HAZARDS.stream().anyMatch(arguments::get);
        boolean stop = arguments.get(SETTLING);
        working.value(
                        "action",
                        "",
                        Messages.ACTION,
                        Option.of(
                                stop
                                        ? Messages.STOP
                                        : review ? Messages.REVIEW : monitor ? Messages.MONITOR : Messages.CARRY_ON))
                .value("review", "", Messages.REVIEW, new Flag(review))
                .value("monitor", "", Messages.MONITOR, new Flag(monitor))
                .result()
                .verdict(new Verdict("work", Messages.MAY_GO_ON, !stop, Text.EMPTY, Vnimi.clause("3.12")));
    }
}
