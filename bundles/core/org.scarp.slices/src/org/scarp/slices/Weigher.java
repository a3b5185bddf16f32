package org.scarp.slices;

import java.util.Arrays;

/**
 * Finds the weight of each slice and its centroid exactly: line by line of the terrain, it sums the area between the
 * line and the base, times the step in unit weight there. Slices that share a column are done in one tight loop.
 */
final class Weigher {
    private final Slices slices;
    private final Terrain terrain;

    Weigher(Slices slices) {
        this.slices = slices;
        terrain = slices.terrain;
    }

    void clear() {
        Arrays.fill(slices.weight, 0, slices.count, 0);
        Arrays.fill(slices.weightX, 0, slices.count, 0);
        Arrays.fill(slices.weightY, 0, slices.count, 0);
    }

    /** Weighs the slices between two faces, which all lie in column c. */
    void addRun(int c, int firstFace, int lastFace) {
        double[] x = slices.x;
        double[] y = slices.y;
        boolean reached = true;
        for (int k = terrain.firstLine[c]; k < terrain.baseLine(c) && reached; k++) {
            double gamma = terrain.gammaStep[k];
            double slope = terrain.lineSlope[k];
            double level = terrain.lineLevel[k] - slope * terrain.xs[c];
            double depth = level + slope * x[firstFace] - y[firstFace];
            reached = false;
            for (int i = firstFace; i < lastFace; i++) {
                double next = level + slope * x[i + 1] - y[i + 1];
                reached |= add(i, gamma, x[i], y[i], depth, x[i + 1], y[i + 1], next);
                depth = next;
            }
        }
    }

    /** Weighs the part of slice i that lies in column c. */
    void addPart(int c, int i) {
        double from = Math.max(slices.x[i], terrain.xs[c]);
        double to = Math.min(slices.x[i + 1], terrain.xs[c + 1]);
        double baseFrom = slices.baseAt(i, from);
        double baseTo = slices.baseAt(i, to);
        boolean reached = true;
        for (int k = terrain.firstLine[c]; k < terrain.baseLine(c) && reached; k++) {
            reached = add(
                    i,
                    terrain.gammaStep[k],
                    from,
                    baseFrom,
                    terrain.level(k, c, from) - baseFrom,
                    to,
                    baseTo,
                    terrain.level(k, c, to) - baseTo);
        }
    }

    /**
     * Adds what is above the base of a strip with heights h1 and h2 over (x1, y1) and (x2, y2); false if nothing is.
     */
    private boolean add(int i, double gamma, double x1, double y1, double h1, double x2, double y2, double h2) {
        if (h1 > 0 && h2 > 0) {
            addTrapezoid(i, gamma, x1, y1, h1, x2, y2, h2);
            return true;
        }
        if (h1 <= 0 && h2 <= 0) {
            return false;
        }
        double share = h1 / (h1 - h2);
        double x = x1 + share * (x2 - x1);
        double y = y1 + share * (y2 - y1);
        if (h1 > 0) {
            addTrapezoid(i, gamma, x1, y1, h1, x, y, 0);
        } else {
            addTrapezoid(i, gamma, x, y, 0, x2, y2, h2);
        }
        return true;
    }

    private void addTrapezoid(int i, double gamma, double x1, double y1, double h1, double x2, double y2, double h2) {
        double sixth = gamma * (x2 - x1) * (1.0 / 6);
        double first = sixth * (2 * h1 + h2);
        double second = sixth * (h1 + 2 * h2);
        slices.weight[i] += first + second;
        slices.weightX[i] += first * x1 + second * x2;
        slices.weightY[i] += first * (y1 + h1 / 2) + second * (y2 + h2 / 2);
    }
}
