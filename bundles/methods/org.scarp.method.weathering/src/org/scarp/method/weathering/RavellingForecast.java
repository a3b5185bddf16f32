package org.scarp.method.weathering;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;
import org.scarp.mechanics.rockcut.weathering.Intensity;
import org.scarp.mechanics.rockcut.weathering.Ravelling;
import org.scarp.mechanics.rockcut.weathering.RavellingReport;

/** Ravelling year by year. */
public abstract class RavellingForecast extends CutCalculator {
    private static final Parameter<Curve> CURVE = Intensity.CURVE.optional();
    private static final Parameter<Double> CONSTANT = Parameter.number(
                    "e", Messages.CONSTANT, Intensity.RATE, Intensity.RATES)
            .optional();

    RavellingForecast(Text summary, String clause, Text remark, Parameter<?>... more) {
        super(
                summary,
                new Provenance(Origin.RECONSTRUCTED, Tsniis.clause(clause), remark),
                Stream.concat(
                                Stream.of(
                                        CutInputs.HEIGHT,
                                        CutInputs.ANGLE,
                                        Ravelling.YEARS,
                                        CURVE,
                                        CONSTANT,
                                        CycleRatio.GIVEN,
                                        Ravelling.BULKING),
                                Stream.of(more))
                        .toArray(Parameter<?>[]::new));
    }

    static Ravelling.Year forecast(Arguments arguments, Optional<Double> talusAngle, Working working) {
        CutInputs.refuseBoth(arguments, CURVE, CONSTANT);
        Curve curve = arguments.find(CURVE).orElseGet(() -> {
            double rate = arguments.find(CONSTANT).orElseThrow(() -> Refusal.invalidInput(Messages.NO_CURVE));
            working.note(Messages.HELD_CONSTANT);
            return new Curve(List.of(new Point(0, rate), new Point(90, rate)));
        });
        return RavellingReport.add(
                new Ravelling(
                        arguments.get(CutInputs.HEIGHT),
                        new Intensity(curve, arguments.get(CycleRatio.GIVEN)),
                        arguments.get(Ravelling.BULKING),
                        talusAngle),
                arguments.get(CutInputs.ANGLE),
                arguments.get(Ravelling.YEARS),
                working);
    }

    static void addTotals(Ravelling.Year last, Working working) {
        working.value(RavellingReport.TOTAL_DEBRIS, last.totalDebris());
        working.value(RavellingReport.TOTAL_RETREAT, last.totalRetreat());
        working.value(RavellingReport.END_ANGLE, last.alpha());
    }

    /** Formulas (4) to (8). */
    public static final class WithClearing extends RavellingForecast {
        public WithClearing() {
            super(Messages.CLEARING_SUMMARY, "3.5", Messages.CLEARING_REMARK);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            addTotals(forecast(arguments, Optional.empty(), working), working);
        }
    }

    /** Formula (9). */
    public static final class WithTalus extends RavellingForecast {
        public WithTalus() {
            super(Messages.TALUS_SUMMARY, "3.6", Messages.TALUS_REMARK, Ravelling.TALUS_ANGLE);
        }

        @Override
        protected void calculate(Arguments arguments, Working working, Progress progress) {
            Ravelling.Year last = forecast(arguments, arguments.find(Ravelling.TALUS_ANGLE), working);
            working.value(RavellingReport.TALUS_WIDTH, last.talusWidth());
            working.value(RavellingReport.TALUS_HEIGHT, last.foot().y());
            addTotals(last, working);
        }
    }
}
