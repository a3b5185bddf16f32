package org.scarp.api.slices;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** The diagram of horizontal thrust that Russian practice draws for a design factor. */
public final class ThrustDiagram {
    private ThrustDiagram() {}

    /**
     * Adds the chart and the table {@code thrust}, and the value {@code EGreatest}. Thrust is summed from the head, and
     * starts anew wherever it would be tension.
     *
     * @param change what each slice adds to the thrust at that factor
     */
    public static void add(Result.Builder result, SlicedMass mass, double factor, IntToDoubleFunction change) {
        double[] thrusts = new double[mass.count() + 1];
        for (int i = 0; i < mass.count(); i++) {
            thrusts[i + 1] = Math.max(0, thrusts[i] + change.applyAsDouble(i));
        }
        Amount shown = Amount.factor(factor);
        List<Point> points = IntStream.rangeClosed(0, mass.count())
                .mapToObj(j -> new Point(mass.foot(j).x(), thrusts[j]))
                .toList();
        result.value(
                        "EGreatest",
                        "E max",
                        Messages.GREATEST_THRUST.with(shown),
                        new Amount(Arrays.stream(thrusts).max().orElseThrow(), Unit.KN_PER_M, 1))
                .chart(new Chart(
                        "thrust",
                        Messages.THRUST_CHART.with(shown),
                        Chart.Axis.SECTION_X,
                        new Chart.Axis(Text.of("E"), Unit.KN_PER_M),
                        List.of(new Chart.Series("E", Messages.THRUST, points)),
                        List.of()))
                .table(Table.builder("thrust", Messages.THRUST_TABLE.with(shown), mass.count())
                        .ordinals("slice", Messages.SLICE)
                        .numbers(
                                "x",
                                "xR",
                                Messages.FACE_X,
                                Unit.METRE,
                                2,
                                i -> mass.foot(i + 1).x())
                        .numbers("change", "ΔE", Messages.THRUST_CHANGE, Unit.KN_PER_M, 1, change)
                        .numbers("E", "E", Messages.THRUST_BELOW, Unit.KN_PER_M, 1, i -> thrusts[i + 1])
                        .build());
    }
}
