package org.scarp.method.pitcharts;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formula (5.10). */
public final class FactorFromAngle extends Rule {
    private static final double NEAR = 5;
    private static final Range BELOW_VERTICAL = Range.atLeast(1).below(90);
    private static final Parameter<Double> ACTUAL = Parameter.number("alpha", Terms.ANGLE, Unit.DEGREE, BELOW_VERTICAL);
    private static final Parameter<Double> LIMIT =
            Parameter.number("alpha1", Messages.TRIAL_ANGLE, Unit.DEGREE, BELOW_VERTICAL);
    private static final Parameter<Double> TRIAL = Parameter.number(
            "n1", Messages.TRIAL_FACTOR, Unit.ONE, Range.above(0).atMost(10));

    public FactorFromAngle() {
        super(
                Messages.FROM_ANGLE_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("5.1.12", "(5.10)"),
                Messages.FROM_ANGLE_REMARK,
                ACTUAL,
                LIMIT,
                TRIAL);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double actual = arguments.get(ACTUAL);
        double limit = arguments.get(LIMIT);
        if (Math.abs(limit - actual) > NEAR) {
            throw Refusal.noSolution(Messages.ANGLES_APART);
        }
        working.derive(
                        "n",
                        Terms.FACTOR,
                        Amount.factor(arguments.get(TRIAL) * Degrees.tan(limit) / Degrees.tan(actual)),
                        "n = n1 tan α1 / tan α",
                        "{0} · tan {1}° / tan {2}°",
                        arguments.get(TRIAL),
                        limit,
                        actual)
                .note(Messages.ESTIMATE);
    }
}
