package org.scarp.fem.flow;

import java.util.Arrays;
import org.scarp.api.section.Permeability;
import org.scarp.fem.mesh.Triangles;

/** The water that the soil around each node takes up as its head rises. Its pores drain over one element of suction. */
final class Storage {
    private final Triangles mesh;
    private final boolean confined;
    private final double[] elastic;
    private final double[] pores;
    private final double[] band;

    Storage(Aquifer aquifer) {
        mesh = aquifer.mesh;
        confined = aquifer.seepage.confined();
        elastic = new double[mesh.nodeCount()];
        pores = new double[mesh.nodeCount()];
        band = mesh.averaged(side -> mesh.size(side / 3));
        for (int side = 0; side < mesh.corner.length; side++) {
            Permeability soil = aquifer.permeability(side / 3);
            elastic[mesh.corner[side]] += soil.specificStorage().orElse(0) * mesh.area(side / 3) / 3;
            pores[mesh.corner[side]] += soil.specificYield().orElse(0) * mesh.area(side / 3) / 3;
        }
    }

    /** The storage over one step in time, for each second of it. In steady flow the step never ends. */
    record Step(Storage storage, double[] before, double seconds) {
        double rise(int node, double[] head) {
            return head[node] - before[node];
        }

        /** The water taken up since the step began, for each metre that the head has risen. */
        double[] chord(double[] head) {
            return slopes(before, head);
        }

        /** The water that a further metre would take. */
        double[] tangent(double[] head) {
            return slopes(head, head);
        }

        private double[] slopes(double[] from, double[] to) {
            double[] slopes = new double[to.length];
            if (Double.isFinite(seconds)) {
                Arrays.setAll(slopes, node -> storage.slope(node, from[node], to[node]) / seconds);
            }
            return slopes;
        }
    }

    private double slope(int node, double fromHead, double toHead) {
        double from = fromHead - mesh.y[node];
        double to = Math.abs(toHead - fromHead) < 1e-7 ? from - 1e-7 : toHead - mesh.y[node];
        return confined ? elastic[node] : (water(node, to) - water(node, from)) / (to - from);
    }

    private double water(int node, double pressureHead) {
        return pressureHead > 0 ? elastic[node] * pressureHead : pores[node] * Math.max(-1, pressureHead / band[node]);
    }
}
