package org.scarp.mechanics.tunnel.output;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.tunnel.Bisection;
import org.scarp.mechanics.tunnel.Surroundings;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Reaction;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** The reaction curve of the rock, with the lines of the roof load and of the support. */
public record ReactionCharts(Reaction ground, Surroundings place) {
    private static final int EVEN_STEPS = 16;
    private static final double GEOMETRIC_STEP = 0.7;
    private static final int GEOMETRIC_STEPS = 22;

    /** A curve that ends within this relative displacement is drawn whole. */
    private static final double WHOLE = 0.15;

    /** The close view goes this many times higher than what it is about. */
    private static final double HEADROOM = 1.6;

    public static Chart.Axis displacementAxis(Surroundings place) {
        return new Chart.Axis(
                Text.of(place.radius().isPresent() ? "u" : "U"), place.shown(0).unit());
    }

    /** The states from a pressure down, closer near zero, as far as a displacement. Every kink is among them. */
    public List<GroundState> states(double top, double farthest) {
        double bottom = Bisection.first(0, top, p -> ground.at(p).displacement() <= farthest);
        double bend = Math.max(
                0,
                Math.min(top, ground.kinks().stream().mapToDouble(p -> p).max().orElse(top)));
        return Stream.of(
                        DoubleStream.of(top, bottom),
                        ground.kinks().stream().mapToDouble(p -> p),
                        IntStream.rangeClosed(1, EVEN_STEPS).mapToDouble(i -> bend * i / EVEN_STEPS),
                        IntStream.rangeClosed(1, GEOMETRIC_STEPS)
                                .mapToDouble(i -> bend * 3 / EVEN_STEPS * Math.pow(GEOMETRIC_STEP, i)))
                .flatMap(DoubleStream::boxed)
                .filter(p -> p >= bottom && p <= top)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(ground::at)
                .filter(GroundState::isBounded)
                .toList();
    }

    /** The displacement up to which a chart about a state runs. */
    public double reach(GroundState marked) {
        double free = ground.at(0).displacement();
        double onset = ground.kinks().stream().mapToDouble(p -> p).max().orElse(0);
        double usual = Math.min(WHOLE, ground.at(Math.max(0, onset / 10)).displacement());
        return free <= WHOLE
                ? free
                : Math.min(1, Math.max(usual, marked.isBounded() ? 1.5 * marked.displacement() : 0));
    }

    public Chart.Series series(String key, Text label, double top, double farthest) {
        return new Chart.Series(
                key, label, states(top, farthest).stream().map(this::point).toList());
    }

    /** Adds the whole curve, and before it a close view of its foot, if the support or the roof load would be lost. */
    public void add(GroundState marked, Optional<Interaction> support, Result.Builder result) {
        double focus = Math.max(
                marked.pressure(),
                support.map(all -> all.pressure(reach(marked))).orElse(0.0));
        if (focus == 0) {
            focus = support.map(Interaction::capacity)
                    .or(() -> place.weight().flatMap(ground::leastPressure).map(least -> 2 * least))
                    .orElse(0.0);
        }
        boolean alone = support.isEmpty() && (place.weight().isEmpty() || !ground.hasRoofLoad());
        if (!alone && focus > 0 && HEADROOM * focus < ground.initialStress() / 2) {
            result.chart(chart("reactionDetail", Messages.REACTION_DETAIL, HEADROOM * focus, marked, support));
        }
        result.chart(chart("reaction", Messages.REACTION, ground.initialStress(), marked, support));
    }

    private Chart chart(String key, Text title, double top, GroundState marked, Optional<Interaction> support) {
        double farthest = reach(marked);
        List<Chart.Series> series = new ArrayList<>(List.of(series("rock", Messages.ROCK, top, farthest)));
        support.ifPresent(
                all -> series.add(new Chart.Series("support", Messages.SUPPORT, supportLine(all, top, farthest))));
        double left = series.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Point::x)
                .min()
                .orElse(0);
        place.weight()
                .filter(any -> ground.hasRoofLoad())
                .ifPresent(weight -> series.add(new Chart.Series(
                        "roof",
                        Messages.ROOF_LINE,
                        states(ground.initialStress(), farthest).stream()
                                .map(state -> point(state.displacement(), weight * (state.r23() - 1)))
                                .filter(point -> point.y() <= top && point.x() >= left)
                                .toList())));
        return new Chart(
                key,
                title,
                displacementAxis(place),
                new Chart.Axis(Text.of("P"), Unit.MPA),
                series,
                Stream.of(marked)
                        .filter(state -> state.displacement() <= farthest)
                        .map(state -> new Chart.Marker(
                                Text.format("{0}; {1}", place.shown(state.displacement()), stress(state.pressure())),
                                point(state)))
                        .toList());
    }

    /** It runs on to the end of the curve, or as far as a support that is never reached needs to be seen. */
    private List<Point> supportLine(Interaction support, double top, double farthest) {
        double first =
                support.lines().stream().mapToDouble(SupportLine::start).min().orElseThrow();
        double last = first < farthest ? farthest : 1.1 * first + Double.MIN_NORMAL;
        double end = Bisection.first(first, last, u -> support.pressure(u) >= top);
        return DoubleStream.concat(
                        support.lines().stream()
                                .flatMapToDouble(line -> DoubleStream.of(line.start(), Math.nextUp(line.knee())))
                                .filter(u -> u < end),
                        DoubleStream.of(end))
                .sorted()
                .mapToObj(u -> point(u, Math.min(top, support.pressure(u))))
                .toList();
    }

    private Point point(GroundState state) {
        return point(state.displacement(), state.pressure());
    }

    private Point point(double displacement, double pressure) {
        return new Point(place.shown(displacement).value(), pressure);
    }
}
