package org.scarp.method.weathering;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.weathering.CycleRatio;

/** The curve of a wet-dry test (1.5, appendix 1). */
public final class WetDryTest extends CutCalculator {
    private static final int MOST_SIEVINGS = 1000;
    private static final Parameter<Double> INITIAL = Parameter.number(
            "m0", Messages.INITIAL_MASS, CutInputs.GRAM, Range.atLeast(0.01).atMost(1e6));
    private static final Parameter<Double> CYCLES =
            CycleRatio.CYCLES.input(Range.atLeast(0).atMost(10_000));
    private static final Parameter<Double> PASSED = Parameter.number(
            "m", Messages.PASSED_MASS, CutInputs.GRAM, Range.atLeast(0).atMost(1e6));
    private static final Parameter<List<Arguments>> SIEVINGS =
            CutInputs.table("sievings", Messages.SIEVINGS, CYCLES, PASSED);

    public WetDryTest() {
        super(
                Messages.WET_DRY_SUMMARY,
                new Provenance(Origin.AS_PRINTED, Tsniis.appendix(1), Messages.WET_DRY_REMARK),
                INITIAL,
                SIEVINGS);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        double initial = arguments.get(INITIAL);
        List<Point> curve = new ArrayList<>();
        for (Arguments row : CutInputs.rows(arguments, SIEVINGS, MOST_SIEVINGS)) {
            Point point = new Point(row.get(CYCLES), 100 * (row.get(PASSED) / initial));
            if (point.y() > 100) {
                throw Refusal.invalidInput(Messages.TOO_MUCH, curve.size() + 1);
            }
            if (curve.stream().anyMatch(earlier -> earlier.x() >= point.x() || earlier.y() > point.y())) {
                throw Refusal.invalidInput(Messages.OUT_OF_ORDER, curve.size() + 1);
            }
            curve.add(point);
        }
        Point last = curve.get(curve.size() - 1);
        working.answer(
                CycleRatio.LOSS,
                "100 m / m0",
                last.y(),
                Tsniis.appendix(1),
                "100 · {0} / {1}",
                last.y() * initial / 100,
                initial);
        working.value(CycleRatio.CYCLES, last.x());
        if (initial < 100 || initial > 800) {
            working.note(Messages.UNUSUAL_MASS);
        }
        if (last.y() < 100 && last.x() < 30) {
            working.warn(Messages.UNFINISHED);
        }
        working.result()
                .table(new Listing<>("curve", Messages.CURVE, curve)
                        .numbers(CycleRatio.CYCLES, Point::x)
                        .numbers(CycleRatio.LOSS, Point::y)
                        .build())
                .chart(CycleRatio.chart(curve, List.of(CycleRatio.groupThree())));
    }
}
