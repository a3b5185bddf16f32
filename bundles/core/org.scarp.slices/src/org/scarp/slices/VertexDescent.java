package org.scarp.slices;

import java.util.Arrays;
import org.scarp.slices.strata.Column;

/**
 * Improves a polyline by moves that suit slip surfaces: a vertex along either of its segments or across, an end along
 * the ground, or all from a vertex to an end together. Each move has its own step, which grows when it gains and
 * shrinks when not.
 */
final class VertexDescent {
    private static final int MOVES_PER_VERTEX = 5;
    private static final double FINEST = 1.0 / 256;

    private final Polylines family;
    private final Probe probe;
    private final int vertices;
    private final double[] best;
    private final double[] values;
    private final double[] steps;
    private double least;

    private VertexDescent(Polylines family, Probe probe, double[] start) {
        this.family = family;
        this.probe = probe;
        best = start;
        values = start.clone();
        vertices = start.length / 2 - 1;
        steps = new double[2 + MOVES_PER_VERTEX * vertices];
        least = family.factor(probe, start);
    }

    /** Gives the surface this many inner vertices, and descends for at most so many sweeps over all moves. */
    static Trial descend(Crew.Member member, Trial start, int vertices, int sweeps) {
        Polylines family = (Polylines) start.family();
        VertexDescent descent =
                new VertexDescent(family, member.probe(family.scope()), family.refined(start.values(), vertices));
        double first = family.steps(descent.best)[0];
        Arrays.fill(descent.steps, first);
        double[] before = descent.best.clone();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            member.checkpoint();
            if (!descent.sweep(first)) {
                break;
            }
            descent.extrapolate(before);
        }
        return start.isBeatenBy(descent.least) ? new Trial(family, descent.best, descent.least) : start;
    }

    /** Returns whether any move gained, or still has a step worth trying. */
    private boolean sweep(double first) {
        boolean alive = false;
        for (int move = 0; move < steps.length; move++) {
            if (attempt(move, steps[move])) {
                steps[move] = Math.copySign(Math.min(2 * first, 1.6 * Math.abs(steps[move])), steps[move]);
                alive = true;
            } else if (attempt(move, -steps[move])) {
                steps[move] = -steps[move];
                alive = true;
            } else if (Math.abs(steps[move]) > FINEST * first) {
                steps[move] /= 2;
                alive = true;
            }
        }
        return alive;
    }

    /** Goes on in the direction of the whole last sweep while that gains, as Hooke and Jeeves do. */
    private void extrapolate(double[] before) {
        do {
            for (int i = 0; i < best.length; i++) {
                values[i] = 2 * best[i] - before[i];
            }
        } while (accept());
        System.arraycopy(best, 0, before, 0, best.length);
    }

    private boolean attempt(int move, double step) {
        System.arraycopy(best, 0, values, 0, best.length);
        if (move < 2) {
            values[move] += step;
            return accept();
        }
        int vertex = 1 + (move - 2) / MOVES_PER_VERTEX;
        switch ((move - 2) % MOVES_PER_VERTEX) {
            case 0 -> values[2 * vertex + 1] = y(vertex) + step;
            case 1 -> shift(vertex, vertex, vertex - 1, vertex, step);
            case 2 -> shift(vertex, vertex, vertex + 1, vertex, step);
            case 3 -> {
                shift(1, vertex, vertex + 1, vertex, step);
                values[0] -= step;
            }
            default -> {
                shift(vertex, vertices, vertex - 1, vertex, step);
                values[1] += step;
            }
        }
        return accept();
    }

    /** Moves a run of vertices along the direction from one vertex to another. */
    private void shift(int first, int last, int from, int to, double step) {
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        double share = step / Math.max(Column.SAME_X, Math.sqrt(dx * dx + dy * dy));
        for (int vertex = first; vertex <= last; vertex++) {
            values[2 * vertex] += share * dx;
            values[2 * vertex + 1] = y(vertex) + share * dy;
        }
    }

    private boolean accept() {
        family.clamp(values);
        double factor = family.factor(probe, values);
        if (!(factor < least * (1 - 1e-7))) {
            return false;
        }
        least = factor;
        System.arraycopy(values, 0, best, 0, best.length);
        return true;
    }

    /** Vertex 0 is the entry, and the last one the exit. */
    private double x(int vertex) {
        return vertex == 0 || vertex > vertices ? family.scope().ground.x(best[vertex == 0 ? 0 : 1]) : best[2 * vertex];
    }

    private double y(int vertex) {
        return vertex == 0 || vertex > vertices
                ? family.scope().ground.y(best[vertex == 0 ? 0 : 1])
                : family.lifted(best[2 * vertex], best[2 * vertex + 1]);
    }
}
