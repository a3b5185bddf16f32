package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Working.force;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formulas (7.3) to (7.5). */
public final class CreepForce extends Rule {
    private static final Range RATES = Range.atLeast(1e-9).atMost(1000);
    private static final Parameter<Double> STANDARD = Symbols.force("Fstandard", Messages.STANDARD_FORCE);
    private static final Parameter<Double> LONG_TERM = Symbols.force("Flong", Messages.LONG_TERM_FORCE);
    private static final Parameter<Double> RATE = Parameter.number("v", Messages.STEADY_RATE, Unit.M_PER_DAY, RATES);
    private static final Parameter<Double> SCALE = Parameter.number("a", Messages.CREEP_RATE, Unit.M_PER_DAY, RATES);
    private static final Parameter<Double> POWER = Parameter.number(
            "b", Messages.CREEP_POWER, Unit.ONE, Range.atLeast(0.2).atMost(20));

    public CreepForce() {
        super(
                Messages.CREEP_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("7.2.3", "(7.5)"),
                Messages.CREEP_REMARK,
                STANDARD,
                LONG_TERM,
                RATE,
                SCALE,
                POWER);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double standard = arguments.get(STANDARD);
        double longTerm = arguments.get(LONG_TERM);
        if (longTerm > standard) {
            throw Refusal.invalidInput(Messages.LONG_TERM_GREATER);
        }
        working.derive(
                "deltaF",
                Messages.STOPPING_FORCE,
                force((standard - longTerm)
                        * Math.pow(arguments.get(RATE) / arguments.get(SCALE), 1 / arguments.get(POWER))),
                "ΔF = (Fs − Fl) (v / a)^(1 / b)",
                "({0} − {1}) · ({2} / {3})^(1 / {4})",
                standard,
                longTerm,
                arguments.get(RATE),
                arguments.get(SCALE),
                arguments.get(POWER));
        if (arguments.get(RATE) > arguments.get(SCALE)) {
            working.warn(Messages.BEYOND_CREEP);
        }
    }
}
