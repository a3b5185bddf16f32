package org.scarp.mechanics.cofferdam;

import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Verdict;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The crest against the highest water, and the slopes that the paper takes. */
public record Layout(double waterLevel, double waveAllowance, double crestLevel) {
    public static final double WET_SLOPE = 4;
    public static final double DRY_SLOPE = 3;
    /** The load of traffic on the crest, in kPa. */
    public static final double TRAFFIC = 20;

    public static final Parameter<Double> WAVE_ALLOWANCE = Parameter.number(
                    "waveAllowance",
                    Messages.WAVE_ALLOWANCE,
                    Unit.METRE,
                    Range.atLeast(0).atMost(20))
            .withDefault(0.0);

    private static final double FREEBOARD = 0.5;

    /** Rounded, so that a crest typed as 105.7 meets 105.2 + 0.5. */
    public double leastCrest() {
        return Math.rint((waterLevel + FREEBOARD + waveAllowance) * 1e9) / 1e9;
    }

    public Verdict verdict() {
        return Verdict.atLeast("freeboard", Messages.FREEBOARD, level(crestLevel), level(leastCrest()), Sources.LAYOUT);
    }

    public void addStep(Result.Builder result) {
        result.step(
                Messages.LEAST_CREST,
                "[Z] = Zw + 0.5 + Δh",
                Substitution.of("{0} + {1} + {2}", waterLevel, FREEBOARD, waveAllowance),
                level(leastCrest()),
                Sources.LAYOUT);
    }

    public void addLeastCrest(Result.Builder result) {
        result.value("minCrestLevel", "[Z]", Messages.LEAST_CREST, level(leastCrest()));
    }

    private static Amount level(double metres) {
        return new Amount(metres, Unit.METRE, 2);
    }
}
