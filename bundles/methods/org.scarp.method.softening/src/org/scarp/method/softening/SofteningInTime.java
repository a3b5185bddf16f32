package org.scarp.method.softening;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.TunnelInputs;
import org.scarp.mechanics.tunnel.ground.AgeingGround;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Theory;
import org.scarp.mechanics.tunnel.output.GroundMethod;
import org.scarp.mechanics.tunnel.output.Loaded;
import org.scarp.mechanics.tunnel.output.ReactionCharts;

/** The softening model at a time, with the whole history from the excavation to the long term. */
public final class SofteningInTime extends GroundMethod {
    /** The charts run for this many relaxation times, after which little changes. */
    private static final double SPAN = 5;

    private static final int POINTS = 30;

    public SofteningInTime() {
        super(Theory.AGEING, Messages.TIME_SUMMARY, Messages.TIME_REMARK);
    }

    @Override
    public void analyse(OpeningContext context, Arguments arguments, Result.Builder result, Progress progress) {
        super.analyse(context, arguments, result, progress);
        Surroundings place = Surroundings.of(context.opening(), arguments);
        DoubleFunction<Loaded> at =
                time -> Loaded.of(AgeingGround.at(arguments, time), place, arguments, Result.builder());
        double now = arguments.get(TunnelInputs.TIME);
        double relaxation = arguments.get(TunnelInputs.RELAXATION);
        Loaded last = at.apply(Double.POSITIVE_INFINITY);
        List<GroundState> states = List.of(at.apply(0).state(), at.apply(now).state(), last.state());
        addLimit("Initial", "(0)", Messages.AT_FIRST, states.get(0), result);
        addLimit("Final", "(∞)", Messages.AT_LAST, last.state(), result);
        if (!last.state().isBounded()) {
            result.finding(Finding.warning(Messages.ENDS_UNBOUNDED));
        } else if (last.support().filter(support -> !support.passes()).isPresent()) {
            result.finding(Finding.warning(Messages.FAILS_LATER));
        }
        addTable(List.of(Text.of("0"), days(now), Text.of("∞")), states, result);
        NavigableMap<Double, GroundState> history = new TreeMap<>();
        for (int i = 0; i <= POINTS; i++) {
            double time = SPAN * relaxation * Math.pow((double) i / POINTS, 2);
            history.put(days(time).value(), at.apply(time).state());
        }
        if (now <= 2 * SPAN * relaxation) {
            history.put(days(now).value(), states.get(1));
        }
        history.values().removeIf(state -> !state.isBounded());
        if (!history.isEmpty()) {
            addCharts(history, days(now).value(), place, result);
        }
    }

    private static Amount days(double seconds) {
        return new Amount(Unit.SECOND.convert(seconds, Unit.DAY), Unit.DAY);
    }

    private static void addLimit(String suffix, String time, Phrase when, GroundState state, Result.Builder result) {
        if (state.isBounded()) {
            result.value("r12" + suffix, "r12" + time, when.with(Terms.OUTER_RADIUS), ratio(state.r12()))
                    .value("U" + suffix, "U" + time, when.with(Terms.CONVERGENCE), ratio(state.displacement()));
        }
    }

    private static void addTable(List<Text> times, List<GroundState> states, Result.Builder result) {
        Function<ToDoubleFunction<GroundState>, IntFunction<Datum>> cell =
                value -> row -> states.get(row).isBounded() ? ratio(value.applyAsDouble(states.get(row))) : new Blank();
        result.table(Table.builder("growth", Messages.GROWTH, states.size())
                .cells(new Table.Column("t", "t", Messages.MOMENT, Unit.ONE), row -> new Words(times.get(row)))
                .cells(
                        new Table.Column("regime", "", Terms.REGIME, Unit.ONE),
                        row -> Option.of(states.get(row).regime()))
                .numbers(
                        "P",
                        "P",
                        Terms.PRESSURE,
                        Unit.MPA,
                        Amount.AUTOMATIC,
                        row -> states.get(row).pressure())
                .cells(new Table.Column("r12", "r12", Terms.OUTER_RADIUS, Unit.ONE), cell.apply(GroundState::r12))
                .cells(new Table.Column("r23", "r23", Terms.RESIDUAL_RADIUS, Unit.ONE), cell.apply(GroundState::r23))
                .cells(new Table.Column("U", "U", Terms.CONVERGENCE, Unit.ONE), cell.apply(GroundState::displacement))
                .build());
    }

    private static void addCharts(
            Map<Double, GroundState> history, double now, Surroundings place, Result.Builder result) {
        Function<ToDoubleFunction<GroundState>, List<Point>> line = value -> history.entrySet().stream()
                .map(moment -> new Point(moment.getKey(), value.applyAsDouble(moment.getValue())))
                .toList();
        Chart.Axis time = new Chart.Axis(Text.of("t"), Unit.DAY);
        List<Point> moved =
                line.apply(state -> place.shown(state.displacement()).value());
        result.chart(new Chart(
                        "convergenceInTime",
                        Messages.CONVERGENCE_IN_TIME,
                        time,
                        ReactionCharts.displacementAxis(place),
                        List.of(new Chart.Series("u", Terms.DISPLACEMENT, moved)),
                        moved.stream()
                                .filter(point -> point.x() == now)
                                .map(point -> new Chart.Marker(new Amount(now, Unit.DAY), point))
                                .toList()))
                .chart(new Chart(
                        "zonesInTime",
                        Messages.ZONES_IN_TIME,
                        time,
                        new Chart.Axis(Text.of("r / R"), Unit.ONE),
                        List.of(
                                new Chart.Series("r12", Terms.OUTER_RADIUS, line.apply(GroundState::r12)),
                                new Chart.Series("r23", Terms.RESIDUAL_RADIUS, line.apply(GroundState::r23))),
                        List.of()));
    }
}
