package org.scarp.fem.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.result.Refusal;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.sparse.Equations;
import org.scarp.fem.sparse.Pattern;
import org.scarp.fem.sparse.Unsymmetric;

/** The equations of flow on one mesh. Their matrices are ordered once, and filled anew for each iteration. */
final class Network {
    final Aquifer aquifer;
    final Triangles mesh;

    private final Pattern pattern;
    private final Equations equations;
    private final int[] sideSlot;
    private final int[] nodeSlot;
    private Optional<Unsymmetric> jacobian = Optional.empty();

    Network(Aquifer aquifer) {
        this.aquifer = aquifer;
        mesh = aquifer.mesh;
        pattern = new Pattern(
                IntStream.range(0, mesh.count())
                        .mapToObj(t -> Arrays.copyOfRange(mesh.corner, 3 * t, 3 * t + 3))
                        .toList(),
                mesh.x,
                mesh.y);
        equations = new Equations(pattern);
        sideSlot = IntStream.range(0, mesh.corner.length)
                .map(side -> equations.slot(mesh.corner[side], mesh.end(side)))
                .toArray();
        nodeSlot = IntStream.range(0, mesh.nodeCount())
                .map(node -> equations.slot(node, node))
                .toArray();
    }

    /** Adds what flows from each node to its neighbours. */
    void addFlows(double[] head, double[] passing, double[] supply) {
        for (int side = 0; side < mesh.corner.length; side++) {
            int from = mesh.corner[side];
            int to = mesh.end(side);
            double flow = passing[side / 3] * aquifer.conductance[side] * (head[from] - head[to]);
            supply[from] += flow;
            supply[to] -= flow;
        }
    }

    /** The flow that rounding alone can make. */
    double rounding(double[] head) {
        double sum = 0;
        for (int side = 0; side < mesh.corner.length; side++) {
            sum += Math.abs(aquifer.conductance[side]) * (1 + Math.abs(head[mesh.corner[side]]));
        }
        return 1e-15 * sum;
    }

    /** The fall of each free head that ends the nodes' need of supply, if permeabilities stay as they are. */
    double[] picard(boolean[] free, double[] passing, double[] capacity, double[] supply) {
        double[] coefficients = equations.coefficients();
        Arrays.fill(coefficients, 0);
        double[] fall = new double[free.length];
        for (int node = 0; node < free.length; node++) {
            coefficients[nodeSlot[node]] = free[node] ? capacity[node] : 1;
            fall[node] = free[node] ? supply[node] : 0;
        }
        for (int side = 0; side < mesh.corner.length; side++) {
            double conductance = passing[side / 3] * aquifer.conductance[side];
            int from = mesh.corner[side];
            int to = mesh.end(side);
            coefficients[nodeSlot[from]] += free[from] ? conductance : 0;
            coefficients[nodeSlot[to]] += free[to] ? conductance : 0;
            coefficients[sideSlot[side]] -= free[from] && free[to] ? conductance : 0;
        }
        if (!equations.factorise()) {
            throw Refusal.noSolution(Messages.ILL_CONDITIONED);
        }
        equations.solve(fall, fall);
        return fall;
    }

    /** The same if they follow the heads. */
    Optional<double[]> newton(boolean[] free, double[] head, Suction suction, double[] capacity, double[] supply) {
        Unsymmetric matrix = jacobian.orElseGet(() -> new Unsymmetric(pattern));
        jacobian = Optional.of(matrix);
        matrix.clear();
        double[] passing = suction.passing(head);
        for (int node = 0; node < free.length; node++) {
            matrix.add(node, node, free[node] ? capacity[node] : 1);
        }
        double[] rate = new double[3];
        for (int side = 0; side < mesh.corner.length; side++) {
            int first = side - side % 3;
            int[] ends = {mesh.corner[side], mesh.end(side)};
            for (int k = 0; k < 3 && side == first; k++) {
                rate[k] = passing[side / 3] < 1 ? suction.rate(head, first + k) : 0;
            }
            for (int k = 0; k < 3; k++) {
                int unknown = mesh.corner[first + k];
                double direct = unknown == ends[0] ? 1 : unknown == ends[1] ? -1 : 0;
                double growth = aquifer.conductance[side]
                        * (direct * passing[side / 3] + rate[k] * (head[ends[0]] - head[ends[1]]));
                for (int end = 0; end < 2; end++) {
                    if (free[unknown] && free[ends[end]]) {
                        matrix.add(ends[end], unknown, end == 0 ? growth : -growth);
                    }
                }
            }
        }
        return matrix.solve(IntStream.range(0, free.length)
                .mapToDouble(node -> free[node] ? supply[node] : 0)
                .toArray());
    }
}
