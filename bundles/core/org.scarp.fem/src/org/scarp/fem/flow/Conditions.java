package org.scarp.fem.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Seepage;
import org.scarp.fem.mesh.Groups;
import org.scarp.fem.mesh.Triangles;

/** What the boundaries prescribe at each node at one time. A head comes before an outlet, and that before a flux. */
final class Conditions {
    final double time;

    /** The boundary whose head or outlet a node is, or −1. */
    final int[] owner;

    /** NaN where none is given. */
    final double[] head;

    final boolean[] outlet;
    final double[] inflow;

    /** The nodes of parts that no water reaches and nothing holds. They are kept dry. */
    final BitSet sealed = new BitSet();

    /** Of each part that has outlets but no head, its lowest outlet, which never closes. */
    final BitSet anchors = new BitSet();

    /** @throws Refusal if water is fed into a part that it cannot leave */
    Conditions(Aquifer aquifer, double time) {
        this.time = time;
        Triangles mesh = aquifer.mesh;
        owner = new int[mesh.nodeCount()];
        head = new double[owner.length];
        outlet = new boolean[owner.length];
        inflow = new double[owner.length];
        Arrays.fill(owner, -1);
        Arrays.fill(head, Double.NaN);
        for (int b = 0; b < aquifer.sides.length; b++) {
            for (int side : aquifer.sides[b]) {
                for (int node : new int[] {mesh.corner[side], mesh.end(side)}) {
                    Seepage.Condition condition = aquifer.condition(b);
                    if (condition instanceof Seepage.Flux flux) {
                        inflow[node] += flux.inflow() * mesh.length(side) / 2;
                    } else if (Double.isNaN(head[node])) {
                        owner[node] = b;
                        head[node] = condition instanceof Seepage.Head given
                                        && (!given.openWater() || mesh.y[node] <= given.at(time) + 1e-9)
                                ? given.at(time)
                                : Double.NaN;
                        outlet[node] = Double.isNaN(head[node]);
                    }
                }
            }
        }
        holdLooseParts(mesh);
    }

    private void holdLooseParts(Triangles mesh) {
        Groups parts = new Groups(owner.length);
        IntStream.range(0, mesh.corner.length).forEach(side -> parts.join(mesh.corner[side], mesh.end(side)));
        BitSet held = new BitSet();
        Map<Integer, Integer> lowest = new HashMap<>();
        for (int node = 0; node < owner.length; node++) {
            if (outlet[node]) {
                lowest.merge(parts.of(node), node, (one, other) -> mesh.y[one] <= mesh.y[other] ? one : other);
            } else if (owner[node] >= 0) {
                held.set(parts.of(node));
            }
        }
        lowest.forEach((part, node) -> anchors.set(node, !held.get(part)));
        double bottom = Arrays.stream(mesh.y).min().orElseThrow();
        for (int node = 0; node < owner.length; node++) {
            if (!held.get(parts.of(node)) && !lowest.containsKey(parts.of(node))) {
                if (inflow[node] != 0) {
                    throw Refusal.invalidInput(
                            Finding.error(Messages.NO_WAY_OUT, mesh.node(node)).at(mesh.node(node)));
                }
                sealed.set(node);
                head[node] = bottom - 1;
            }
        }
    }
}
