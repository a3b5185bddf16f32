package org.scarp.fem.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scarp.fem.mesh.Triangles;

/**
 * Finds the heads at one time. Relaxed Picard iteration places the free surface, and where that does not settle, as
 * when water trickles through dry soil, Newton's method takes over.
 */
final class Settling {
    /** Flow balances when the nodes' errors add up to this share of it. */
    private static final double TOLERANCE = 1e-3;

    private static final int PICARD_STEPS = 30;
    private static final int NEWTON_STEPS = 40;
    /** One of Newton's steps changes 1 + s / b at a node by no more than this factor. */
    private static final double CHOP = 1.5;

    private final Network network;
    private final Triangles mesh;
    private final Conditions conditions;
    private final Suction suction;
    private final Storage.Step step;
    private final double[] head;
    private final boolean[] free;
    private final Runnable pulse;

    Settling(
            Network network,
            Conditions conditions,
            Suction suction,
            Storage.Step step,
            double[] start,
            Runnable pulse) {
        this.network = network;
        this.conditions = conditions;
        this.suction = suction;
        this.step = step;
        this.pulse = pulse;
        mesh = network.mesh;
        head = start.clone();
        free = new boolean[head.length];
        for (int node = 0; node < head.length; node++) {
            if (conditions.outlet[node] && head[node] >= mesh.y[node] - 1e-6 || conditions.anchors.get(node)) {
                head[node] = mesh.y[node];
            } else if (Double.isNaN(conditions.head[node])) {
                free[node] = true;
            } else {
                head[node] = conditions.head[node];
            }
        }
    }

    Optional<FlowField> byBoth() {
        Relaxed passing = new Relaxed(passing());
        Relaxed capacity = new Relaxed(step.chord(head));
        for (int iteration = 0; iteration < PICARD_STEPS; iteration++) {
            pulse.run();
            double[] fall =
                    network.picard(free, passing.values, capacity.values, supply(passing.values, capacity.values));
            Arrays.setAll(head, node -> head[node] - fall[node]);
            boolean moved = moveOutlets(supply(passing.values, capacity.values));
            Optional<FlowField> field = moved ? Optional.empty() : balanced();
            if (field.isPresent()) {
                return field;
            }
            passing.moveTowards(passing());
            capacity.moveTowards(step.chord(head));
        }
        return byNewton();
    }

    Optional<FlowField> byNewton() {
        double[] width = mesh.averaged(side -> suction.band() * suction.size()[side / 3]);
        for (int iteration = 0; iteration < NEWTON_STEPS && !network.aquifer.seepage.confined(); iteration++) {
            pulse.run();
            Optional<double[]> fall =
                    network.newton(free, head, suction, step.tangent(head), supply(passing(), step.chord(head)));
            if (fall.isEmpty() || !Arrays.stream(fall.get()).allMatch(Double::isFinite)) {
                break;
            }
            for (int node = 0; node < head.length; node++) {
                head[node] += free[node] ? chopped(-fall.get()[node], head[node] - mesh.y[node], width[node]) : 0;
            }
            Optional<FlowField> field =
                    moveOutlets(supply(passing(), step.chord(head))) ? Optional.empty() : balanced();
            if (field.isPresent()) {
                return field;
            }
        }
        return Optional.empty();
    }

    /** A rise of the head, as far as the linearised permeability can be trusted. */
    private static double chopped(double rise, double pressure, double band) {
        double dryness = band + Math.max(0, -pressure);
        double lowest = band - dryness * CHOP;
        double highest = pressure > -band / 2 ? 2 * Math.max(0, pressure) + 4 * band : band - dryness / CHOP;
        return Math.max(lowest - pressure, Math.min(highest - pressure, rise));
    }

    private double[] passing() {
        return network.aquifer.seepage.confined()
                ? DoubleStream.generate(() -> 1).limit(mesh.count()).toArray()
                : suction.passing(head);
    }

    /** What must be fed to each node, beyond any given flux, to hold its head. */
    private double[] supply(double[] passing, double[] capacity) {
        double[] supply = new double[head.length];
        Arrays.setAll(supply, node -> capacity[node] * step.rise(node, head) - conditions.inflow[node]);
        network.addFlows(head, passing, supply);
        return supply;
    }

    /** Closes the outlets that would feed water in, and opens those under pressure. */
    private boolean moveOutlets(double[] supply) {
        boolean moved = false;
        double noise = network.rounding(head);
        for (int node = 0; node < head.length; node++) {
            if (conditions.outlet[node]
                    && !conditions.anchors.get(node)
                    && (free[node] ? head[node] > mesh.y[node] + 1e-6 : supply[node] > noise)) {
                free[node] = !free[node];
                head[node] = mesh.y[node];
                moved = true;
            }
        }
        return moved;
    }

    /** The present state, if it balances with the permeabilities and storage of its own heads. */
    private Optional<FlowField> balanced() {
        double[] passing = passing();
        double[] capacity = step.chord(head);
        double[] supply = supply(passing, capacity);
        double error = 0;
        double flow = 0;
        double stored = 0;
        for (int node = 0; node < head.length; node++) {
            error += free[node] ? Math.abs(supply[node]) : 0;
            supply[node] = free[node] ? 0 : supply[node];
            double taken = capacity[node] * step.rise(node, head);
            stored += taken;
            flow += (Math.abs(supply[node]) + Math.abs(conditions.inflow[node]) + Math.abs(taken)) / 2;
        }
        double noise = network.rounding(head);

        if (error > TOLERANCE * flow + noise) {
            return Optional.empty();
        }
        if (flow <= noise) {
            Arrays.fill(supply, 0);
            stored = 0;
        }
        return Optional.of(new FlowField(network.aquifer, conditions, head, passing, supply, stored, suction.band()));
    }
}
