package org.scarp.mechanics.rockcut.weathering;

import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Quantity;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;

/** The loose debris that a square metre of face sheds in a year, against its angle: the user's curve over r (3.5). */
public record Intensity(Curve curve, double ratio) {
    /** Cubic metres from a square metre in a year. */
    public static final Unit RATE = new Unit(Quantity.VELOCITY, "m/year", "m/year", "м/год", 1 / Unit.YEAR.size());

    public static final Term TERM = new Term("e", "e", Messages.INTENSITY, RATE, 4);
    public static final Range RATES = Range.atLeast(0).atMost(10);
    public static final Parameter<Curve> CURVE = Parameter.of(
            "eGroup",
            Messages.INTENSITY_CURVE,
            new Domain.Points(Term.ANGLE.input(Range.atLeast(0).atMost(90)), TERM.input(RATES)));

    public boolean covers(double alpha) {
        return curve.covers(alpha);
    }

    /** @throws Refusal that names the input, if the curve does not reach the angle */
    public Intensity requireCover(double alpha, String key) {
        if (!covers(alpha)) {
            throw Refusal.invalidInput(
                    Messages.ANGLE_OUTSIDE,
                    key,
                    Term.ANGLE.of(alpha),
                    Term.ANGLE.of(curve.firstX()),
                    Term.ANGLE.of(curve.lastX()));
        }
        return this;
    }

    public double at(double alpha) {
        return curve.at(alpha) / ratio;
    }

    public double explain(double alpha, Working working) {
        return working.step(
                TERM, "egroup(α) / r", at(alpha), Tsniis.formula("3.5", 3), "{0} / {1}", curve.at(alpha), ratio);
    }
}
