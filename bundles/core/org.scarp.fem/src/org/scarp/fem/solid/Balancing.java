package org.scarp.fem.solid;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Seeks equilibrium by the initial-stiffness method, sped up by Nesterov's momentum with restarts.
 *
 * <p>Imbalance is the work that the unbalanced forces do in the motion that they cause, over the most that the loads
 * could do in it. On a mechanism this is about the share by which it is overloaded, however small a part of the section
 * moves, so a local failure is not lost in a large mesh.
 */
final class Balancing {
    private static final double TOLERANCE = 1e-3;

    /** Balance must last this many iterations, since a small mechanism shows only once the rest has come to rest. */
    private static final int LASTING = 10;

    /** An imbalance below this is rounding: the step was elastic. */
    private static final double EXACT = 1e-9;

    static final int MOST_ITERATIONS = 2000;

    /**
     * The ground slides if this many iterations neither take a tenth off the least imbalance nor halve its last peak.
     * Soil with little dilation snaps here and there, and such peaks pass.
     */
    private static final int PATIENCE = 120;

    private static final double PROGRESS = 0.9;
    /** After this many iterations the stresses reached become the start for further strain. */
    private static final int CYCLE = 5;

    private static final double MOST_MOMENTUM = 0.95;

    /**
     * The end of a search.
     *
     * @param state empty if no equilibrium was found
     * @param drift the last correction, which is the mechanism if none was
     */
    record Outcome(Optional<State> state, double[] drift, int iterations) {}

    private Balancing() {}

    static Outcome seek(Assembly assembly, State from, double[] loads, Runnable pulse) {
        double[] weight = IntStream.range(0, loads.length / 3)
                .mapToDouble(node -> State.length(loads, node))
                .toArray();
        return seek(assembly, from, loads, weight, pulse);
    }

    /** @param weight by node, the load against which the unbalanced forces are measured */
    static Outcome seek(Assembly assembly, State from, double[] loads, double[] weight, Runnable pulse) {
        State start = from.copy();
        State trial = from.copy();
        int size = loads.length;
        double[] motion = new double[size];
        double[] lastStep = new double[size];
        double[] unbalanced = new double[size];
        double[] correction = new double[size];
        double least = Double.POSITIVE_INFINITY;
        double peak = 0;
        int lastProgress = 0;
        int balanced = 0;
        int run = 0;
        int iteration = 0;
        while (++iteration <= MOST_ITERATIONS && iteration - lastProgress <= PATIENCE) {
            pulse.run();
            System.arraycopy(loads, 0, unbalanced, 0, size);
            assembly.respond(start, motion, trial, unbalanced);
            assembly.solve(unbalanced, correction);
            double imbalance = imbalance(unbalanced, correction, weight);
            balanced = imbalance <= TOLERANCE ? balanced + 1 : 0;
            boolean done = balanced == LASTING || imbalance <= EXACT;
            if (done || iteration % CYCLE == 0) {
                commit(start, trial, motion);
            }
            if (done) {
                return new Outcome(Optional.of(start), correction, iteration);
            }
            peak = Math.max(peak, imbalance);
            if (imbalance < PROGRESS * least || imbalance < peak / 2 || balanced > 0) {
                peak = imbalance;
                least = Math.min(least, imbalance);
                lastProgress = iteration;
            }
            // Momentum starts again from nothing when the unbalanced forces oppose the step.
            run = dot(unbalanced, lastStep) + dot(unbalanced, correction) < 0 ? 0 : run + 1;
            double momentum = Math.min(MOST_MOMENTUM, Math.max(0, (run - 1.0) / (run + 2)));
            for (int i = 0; i < size; i++) {
                lastStep[i] = momentum * (lastStep[i] + correction[i]);
                motion[i] += correction[i] + lastStep[i];
            }
        }
        return new Outcome(Optional.empty(), correction, iteration);
    }

    private static double imbalance(double[] unbalanced, double[] correction, double[] weight) {
        double squares = 0;
        double cubes = 0;
        for (int node = 0; node < weight.length; node++) {
            double moved = State.length(correction, node);
            squares += weight[node] * moved * moved;
            cubes += weight[node] * moved * moved * moved;
        }
        // The sum of load times motion, in which each node counts as much as it moves: the far field adds nothing.
        double work = dot(unbalanced, correction);
        return work == 0 ? 0 : work * cubes / (squares * squares);
    }

    private static void commit(State start, State trial, double[] motion) {
        System.arraycopy(trial.stress(), 0, start.stress(), 0, trial.stress().length);
        System.arraycopy(trial.forces(), 0, start.forces(), 0, trial.forces().length);
        for (int i = 0; i < motion.length; i++) {
            start.displacement()[i] += motion[i];
            motion[i] = 0;
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
