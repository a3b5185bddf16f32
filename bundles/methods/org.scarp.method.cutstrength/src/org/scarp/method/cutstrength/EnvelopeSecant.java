package org.scarp.method.cutstrength;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;

/** Cohesion and friction from a curved envelope (4.3, 4.4). */
public final class EnvelopeSecant extends CutCalculator {
    private static final Term SIGMA = Term.stress("sigma", "σ", Messages.NORMAL_STRESS);
    private static final Term TAU = Term.stress("tau", "τ", Messages.SHEAR_STRENGTH);
    private static final Parameter<Curve> ENVELOPE = Parameter.of(
            "envelope",
            Messages.ENVELOPE,
            new Domain.Points(
                    SIGMA.input(Range.atLeast(-1e6).atMost(1e7)),
                    TAU.input(Range.atLeast(0).atMost(1e7))));
    private static final Reference SOURCE = Tsniis.clause("4.4");

    public EnvelopeSecant() {
        super(Messages.ENVELOPE_SUMMARY, new Provenance(Origin.AS_PRINTED, SOURCE, Messages.ENVELOPE_REMARK), ENVELOPE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        Curve envelope = arguments.get(ENVELOPE);
        Point low = crossing(envelope, 30, working);
        Point high = crossing(envelope, 50, working);
        double slope = (high.y() - low.y()) / (high.x() - low.x());
        double cohesion = low.y() - slope * low.x();
        if (!(high.x() > low.x()) || slope < 0 || cohesion < 0) {
            throw Refusal.noSolution(Messages.BAD_SECANT);
        }
        double friction = working.step(
                Term.FRICTION,
                "arctan((τ50 − τ30) / (σ50 − σ30))",
                Degrees.atan(slope),
                SOURCE,
                "arctan(({0} − {1}) / ({2} − {3}))",
                high.y(),
                low.y(),
                high.x(),
                low.x());
        working.answer(
                Term.COHESION, "τ30 − σ30 tan ρ", cohesion, SOURCE, "{0} − {1} · tan {2}°", low.y(), low.x(), friction);
        working.value(Term.FRICTION, friction);
        Point origin = new Point(0, 0);
        working.result()
                .chart(new Chart(
                        "envelope",
                        Messages.ENVELOPE,
                        SIGMA.axis(),
                        TAU.axis(),
                        List.of(
                                new Chart.Series("secant", Messages.SECANT, List.of(new Point(0, cohesion), high)),
                                new Chart.Series("envelope", Messages.ENVELOPE, envelope.points()),
                                new Chart.Series("ray30", Messages.RAY.with(30), List.of(origin, low)),
                                new Chart.Series("ray50", Messages.RAY.with(50), List.of(origin, high))),
                        List.of()));
    }

    /** Where a ray at an angle to the τ axis first passes from under the envelope to over it. */
    private static Point crossing(Curve envelope, int angle, Working working) {
        double slope = Degrees.cot(angle);
        List<Point> points = envelope.points();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double before = from.y() - slope * from.x();
            double after = to.y() - slope * to.x();
            double sigma = from.x() + (to.x() - from.x()) * before / (before - after);
            if (before >= 0 && after <= 0 && sigma > 0) {
                working.step(Term.stress("sigma", "σ" + angle, Messages.CROSSING.with(angle)), "", sigma, SOURCE);
                return new Point(sigma, slope * sigma);
            }
        }
        throw Refusal.noSolution(Messages.NO_CROSSING, angle);
    }
}
