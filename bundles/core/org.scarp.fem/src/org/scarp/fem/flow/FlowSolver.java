package org.scarp.fem.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Seepage;
import org.scarp.fem.mesh.Triangles;

/** Solves for steady flow on one mesh, and then steps through time. */
public final class FlowSolver {
    /**
     * The widths of the band of suction in element sizes. The wider lead up to a flow that the narrowest cannot start.
     */
    private static final double[] BANDS = {0.2, 0.35, 0.6, 1, 2, 4};

    private static final int STEPS = 50;
    private static final int MOST_HALVINGS = 6;

    private final Aquifer aquifer;
    private final Triangles mesh;
    private final Network network;
    private final Storage storage;
    private final double[] size;
    private final Progress progress;
    private int iterations;

    /** @param progress takes the share of the time that has been passed */
    public FlowSolver(Aquifer aquifer, Progress progress) {
        this.aquifer = aquifer;
        this.progress = progress;
        mesh = aquifer.mesh;
        network = new Network(aquifer);
        storage = new Storage(aquifer);
        size = IntStream.range(0, mesh.count()).mapToDouble(mesh::size).toArray();
    }

    /**
     * The steady state, and after it the state at the end of each step in time, if time passes.
     *
     * @param guess the steady state on another mesh, to start from
     * @throws Refusal if the iteration does not settle
     */
    public List<FlowField> solve(Optional<FlowField> guess) {
        List<FlowField> states = new ArrayList<>(List.of(steady(guess)));
        if (aquifer.seepage.time().isPresent()) {
            for (double time : times(aquifer.seepage.time().getAsDouble())) {
                advance(states, time, MOST_HALVINGS);
            }
        }
        return states;
    }

    private FlowField steady(Optional<FlowField> guess) {
        Conditions conditions = new Conditions(aquifer, 0);
        double[] start = new double[mesh.nodeCount()];
        for (int side = 0; side < mesh.corner.length; side++) {
            // A little inside its triangle, a node is on the right hand of a cutoff.
            int node = mesh.corner[side];
            double x = mesh.x[node] + 1e-6 * (mesh.mean(mesh.x, side / 3) - mesh.x[node]);
            double y = mesh.y[node] + 1e-6 * (mesh.mean(mesh.y, side / 3) - mesh.y[node]);
            start[node] = guess.isPresent() ? guess.get().head(x, y).orElse(y) : mesh.y[node];
        }
        Storage.Step endless = new Storage.Step(storage, start, Double.POSITIVE_INFINITY);
        for (int wide = 0; wide < BANDS.length; wide++) {
            Optional<FlowField> field =
                    settling(conditions, BANDS[wide], endless, start).byBoth();

            if (field.isPresent()) {
                FlowField best = field.get();
                for (int narrow = wide - 1; narrow >= 0 && field.isPresent(); narrow--) {
                    field = settling(conditions, BANDS[narrow], endless, best.head)
                            .byNewton();
                    best = field.orElse(best);
                }
                return best;
            }
        }
        throw Refusal.noSolution(Messages.NOT_SETTLED, iterations);
    }

    private Settling settling(Conditions conditions, double band, Storage.Step step, double[] start) {
        return new Settling(network, conditions, new Suction(mesh, size, band), step, start, () -> {
            iterations++;
            progress.report(conditions.time / aquifer.seepage.time().orElse(1));
        });
    }

    /** Equal steps, with more wherever a level changes its rate, and between those a fair share of steps. */
    private double[] times(double end) {
        NavigableSet<Double> breaks = new TreeSet<>(Set.of(0.0, end));
        aquifer.seepage.boundaries().stream()
                .flatMap(boundary ->
                        boundary.condition() instanceof Seepage.Head head ? head.later().stream() : Stream.empty())
                .map(Point::x)
                .filter(time -> time < end)
                .forEach(breaks::add);
        DoubleStream.Builder times = DoubleStream.builder();
        double from = 0;
        for (double to : breaks.tailSet(0.0, false)) {
            int count = (int) Math.ceil(STEPS * Math.max((to - from) / end, 0.5 / (breaks.size() - 1)));
            for (int i = 1; i <= count; i++) {
                times.add(i == count ? to : from + (to - from) * i / count);
            }
            from = to;
        }
        return times.build().toArray();
    }

    /** By backward Euler. */
    private void advance(List<FlowField> states, double time, int halvings) {
        FlowField last = states.get(states.size() - 1);
        Optional<FlowField> next = settling(
                        new Conditions(aquifer, time),
                        last.band,
                        new Storage.Step(storage, last.head, time - last.time),
                        last.head)
                .byBoth();
        if (next.isPresent()) {
            states.add(next.get());
        } else if (halvings == 0) {
            throw Refusal.noSolution(Messages.NOT_SETTLED, iterations);
        } else {
            advance(states, (last.time + time) / 2, halvings - 1);
            advance(states, time, halvings - 1);
        }
    }
}
