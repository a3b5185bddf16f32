package org.scarp.mechanics.rockcut.weathering;

import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;

/** The depth of the weathered zone after a time (3.8). */
public final class WeatheredDepth {
    public static final Term DEPTH = Term.metres("m", "m", Messages.DEPTH);
    public static final Parameter<Double> LIFE =
            Parameter.number("t", Messages.LIFE, Unit.YEAR, Range.atLeast(0).atMost(1000));
    public static final Parameter<Curve> CURVE = Parameter.of(
                    "mCurve",
                    Messages.DEPTH_CURVE,
                    new Domain.Points(
                            LIFE,
                            Parameter.number(
                                    "m",
                                    Messages.GROUP_DEPTH,
                                    Unit.METRE,
                                    Range.atLeast(0).atMost(1000))))
            .optional();

    private static final Term BOUND = Term.metres("mMax", "mmax", Messages.DEPTH_BOUND);

    private WeatheredDepth() {}

    public static double read(Curve curve, double years) {
        if (!curve.covers(years)) {
            throw Refusal.invalidInput(Messages.LIFE_OUTSIDE, years, curve.firstX(), curve.lastX());
        }
        return curve.at(years);
    }

    public static double answer(double groupDepth, double ratio, Working working) {
        return working.answer(
                DEPTH, "mgroup(t) / r", groupDepth / ratio, Tsniis.formula("3.8", 10), "{0} / {1}", groupDepth, ratio);
    }

    /** For a group that has a greatest rate. The bound is not divided by r. */
    public static double answerBound(Group group, double years, Working working) {
        working.warn(Messages.BOUND_ONLY);
        return working.answer(
                BOUND,
                "amax t",
                group.greatestRate() * years,
                Tsniis.SUBSTITUTE,
                "{0} · {1}",
                group.greatestRate(),
                years);
    }
}
