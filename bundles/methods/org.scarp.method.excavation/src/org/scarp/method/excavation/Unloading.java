package org.scarp.method.excavation;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Contour;
import org.scarp.api.opening.Excavation;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Reaction;
import org.scarp.mechanics.tunnel.ground.Regime;

/** The states of the rock as the load on its wall is taken off in steps. Between them its curve is straight. */
final class Unloading implements Reaction {
    /** The pressure falls with this power of the steps that are left, so that they are short where the curve bends. */
    private static final double CROWDING = 2.5;

    private static final int MOST_HALVINGS = 2;

    private final Contour contour;
    private final NavigableMap<Double, Excavation> states = new TreeMap<>();
    private final Map<Excavation, Double> roofs = new IdentityHashMap<>();
    private final double initial;

    /**
     * The load goes from the initial stress to a uniform pressure, and from that to nothing, as far as the rock stands.
     */
    Unloading(Excavation undisturbed, Contour contour, double pressure, int steps, Progress progress) {
        this.contour = contour;
        initial = undisturbed.pressure();
        states.put(initial, undisturbed);
        double[] levels = DoubleStream.concat(
                        IntStream.range(0, steps).mapToDouble(i -> initial * Math.pow((double) i / steps, CROWDING)),
                        DoubleStream.of(pressure))
                .distinct()
                .sorted()
                .toArray();
        for (int i = levels.length - 1; i >= 0; i--) {
            double done = (levels.length - 1.0 - i) / levels.length;
            if (!reach(
                    levels[i],
                    levels[i] >= pressure ? pressure : 0,
                    MOST_HALVINGS,
                    progress.part(done, done + 1.0 / levels.length))) {
                return;
            }
        }
    }

    /** Adds the state at a level of the mean pressure, on the way from the one above towards a uniform pressure. */
    boolean reach(double level, double towards, int halvings, Progress progress) {
        Map.Entry<Double, Excavation> above = Objects.requireNonNull(states.ceilingEntry(level));
        double share = level == towards ? 1 : (above.getKey() - level) / (above.getKey() - towards);
        Optional<Excavation> next = above.getValue().unload(towards, share, progress);
        next.ifPresent(state -> states.put(level, state));
        return next.isPresent()
                || halvings > 0
                        && reach((above.getKey() + level) / 2, towards, halvings - 1, progress)
                        && reach(level, towards, halvings - 1, progress);
    }

    /** By ascending pressure. */
    NavigableMap<Double, Excavation> states() {
        return Collections.unmodifiableNavigableMap(states);
    }

    /** That of a circle as large as the opening and its plastic zone together. */
    double zoneRadius(Excavation state) {
        return Math.sqrt(1 + state.plasticArea() / contour.area());
    }

    /** How far the plastic rock over the span of the opening rises above its roof, in metres. */
    double roofHeight(Excavation state) {
        DoubleSummaryStatistics span =
                contour.points().stream().mapToDouble(Point::x).summaryStatistics();
        return roofs.computeIfAbsent(
                state,
                any -> Math.max(
                        0,
                        state.plasticZone().stream()
                                .flatMap(List::stream)
                                .filter(point -> point.x() >= span.getMin() && point.x() <= span.getMax())
                                .mapToDouble(point -> point.y() - contour.top())
                                .max()
                                .orElse(0)));
    }

    @Override
    public double initialStress() {
        return initial;
    }

    @Override
    public List<Double> kinks() {
        return List.copyOf(states.keySet());
    }

    @Override
    public GroundState at(double pressure) {
        double level = Math.min(initial, pressure);
        Map.Entry<Double, Excavation> below = states.floorEntry(level);
        if (below == null) {
            return GroundState.unbounded(pressure);
        }
        Map.Entry<Double, Excavation> above = Objects.requireNonNull(states.ceilingEntry(level));
        double share = level == below.getKey() ? 0 : (level - below.getKey()) / (above.getKey() - below.getKey());
        ToDoubleFunction<ToDoubleFunction<Excavation>> between = value ->
                (1 - share) * value.applyAsDouble(below.getValue()) + share * value.applyAsDouble(above.getValue());
        double zone = between.applyAsDouble(this::zoneRadius);
        return new GroundState(
                zone > 1 ? Regime.FAILED : Regime.ELASTIC,
                pressure,
                zone,
                1 + between.applyAsDouble(this::roofHeight) / contour.radius(),
                Math.max(0, between.applyAsDouble(Excavation::convergence)) / contour.radius());
    }
}
