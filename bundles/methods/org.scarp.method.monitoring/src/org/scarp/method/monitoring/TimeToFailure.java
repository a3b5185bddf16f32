package org.scarp.method.monitoring;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Appendix 9. */
public final class TimeToFailure extends Rule {
    static final Parameter<Double> LIMIT = Parameter.number(
            "xi", Messages.LIMIT_SLIP, Unit.ONE, Range.atLeast(1e-5).atMost(1));
    private static final Parameter<Double> OBSERVED = Symbols.distance("u", Messages.DISPLACEMENT);
    private static final Parameter<Double> RATE = Parameter.number(
            "v", Messages.RATE, Unit.M_PER_DAY, Range.atLeast(1e-9).atMost(1000));

    public TimeToFailure() {
        super(
                Messages.TIME_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("9"),
                Text.EMPTY,
                HEIGHT,
                ALPHA,
                LIMIT,
                OBSERVED,
                RATE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        estimate(arguments, arguments.get(OBSERVED), arguments.get(RATE), working);
    }

    /** @param rate in m/day, above 0 */
    static void estimate(Arguments arguments, double observed, double rate, Working result) {
        Working working = result.citing(Vnimi.appendix("9"));
        double length = arguments.get(HEIGHT) / Degrees.sin(arguments.get(ALPHA));
        double limit = length * arguments.get(LIMIT);
        double left = Math.max(0, limit - observed);
        Amount time = new Amount(left / rate, Unit.DAY, 1);
        working.value("T", "T", Messages.TIME_LEFT, time)
                .derive(
                        "L",
                        Messages.SLIP_LENGTH,
                        metres(length),
                        "L = H / sin α",
                        "{0} / sin {1}°",
                        arguments.get(HEIGHT),
                        arguments.get(ALPHA))
                .derive(
                        "uLimit",
                        Messages.LIMIT_DISPLACEMENT,
                        new Amount(limit, Unit.METRE, 3),
                        "ulim = L ξ",
                        "{0} · {1}",
                        length,
                        arguments.get(LIMIT))
                .derive(
                        "xiObserved",
                        Messages.OBSERVED_SLIP,
                        number(observed / length),
                        "ξo = u / L",
                        "{0} / {1}",
                        observed,
                        length)
                .value("used", "", Messages.USED, number(observed / limit))
                .value("uLeft", "", Messages.DISPLACEMENT_LEFT, new Amount(left, Unit.METRE, 3))
                .step(
                        Messages.TIME_LEFT,
                        time,
                        "T = max(0, ulim − u) / v",
                        "max(0, {0} − {1}) / {2}",
                        limit,
                        observed,
                        rate)
                .warn(left > 0 ? Messages.CONSTANT_RATE : Messages.LIMIT_PASSED);
    }
}
