package org.scarp.slices;

/** Computes geometry, weights, loads, water and strength of slices. It needs no trigonometry and no allocation. */
final class SliceFiller {
    private final Terrain terrain;
    private final Slices slices;

    SliceFiller(Terrain terrain) {
        this.terrain = terrain;
        slices = new Slices(terrain);
    }

    /** The one instance of this filler, refilled. Bases are chords of the path. */
    Slices fill(SlipPath path, Abscissae faces, double centreX, double centreY) {
        slices.resize(faces.size() - 1);
        slices.centreX = centreX;
        slices.centreY = centreY;
        for (int j = 0; j < faces.size(); j++) {
            slices.x[j] = faces.get(j);
            slices.y[j] = path.level(faces.get(j));
        }
        int c = terrain.columnAt(slices.x[0]);
        for (int i = 0; i < slices.count; i++) {
            c = fillSlice(i, c, path.soilOffset());
        }
        terrain.loads.addConcentrated(slices);
        return slices;
    }

    /** Starts in the column of the upper face and returns that of the lower one. */
    private int fillSlice(int i, int firstColumn, double soilOffset) {
        double left = slices.x[i];
        double right = slices.x[i + 1];
        double drop = slices.y[i] - slices.y[i + 1];
        double length = Math.sqrt((right - left) * (right - left) + drop * drop);
        slices.length[i] = length;
        slices.sin[i] = drop / length;
        slices.cos[i] = (right - left) / length;
        slices.weight[i] = 0;
        slices.weightX[i] = 0;
        slices.weightY[i] = 0;
        slices.loadDown[i] = 0;
        slices.loadAlong[i] = 0;
        slices.loadMoment[i] = 0;
        double middle = (left + right) / 2;
        int c = firstColumn;
        double from = left;
        while (true) {
            boolean last = c + 1 == terrain.columnCount || terrain.xs[c + 1] >= right;
            double to = last ? right : terrain.xs[c + 1];
            if (to > from) {
                addWeight(i, c, from, to);
                terrain.loads.addDistributed(slices, i, c, from, to);
                if (from <= middle && middle <= to) {
                    slices.line[i] = terrain.lineAbove(c, middle, slices.y[i] - drop / 2 + soilOffset);
                }
                from = to;
            }
            if (last) {
                break;
            }
            c++;
        }
        // Formula (10), with the mean of the heads at the two ends of the base.
        double upperHead = Math.max(0, terrain.water(firstColumn, left) - slices.y[i]);
        double lowerHead = Math.max(0, terrain.water(c, right) - slices.y[i + 1]);
        slices.porePressure[i] = terrain.gammaW * (upperHead + lowerHead) / 2;
        return c;
    }

    /** Integrates exactly, line by line, the area between each line and the base where the line is the higher. */
    private void addWeight(int i, int c, double from, double to) {
        double baseFrom = slices.baseAt(i, from);
        double baseTo = slices.baseAt(i, to);
        for (int k = terrain.firstLine[c]; k < terrain.baseLine(c); k++) {
            double depthFrom = terrain.level(k, c, from) - baseFrom;
            double depthTo = terrain.level(k, c, to) - baseTo;
            if (depthFrom <= 0 && depthTo <= 0) {
                return;
            }
            if (depthFrom >= 0 && depthTo >= 0) {
                addTrapezoid(i, terrain.gammaStep[k], from, baseFrom, depthFrom, to, baseTo, depthTo);
                continue;
            }
            double share = depthFrom / (depthFrom - depthTo);
            double x = from + share * (to - from);
            double y = baseFrom + share * (baseTo - baseFrom);
            if (depthFrom < 0) {
                addTrapezoid(i, terrain.gammaStep[k], x, y, 0, to, baseTo, depthTo);
            } else {
                addTrapezoid(i, terrain.gammaStep[k], from, baseFrom, depthFrom, x, y, 0);
            }
        }
    }

    /** A trapezoid with vertical sides of heights h1 and h2 that stand on (x1, y1) and (x2, y2). */
    private void addTrapezoid(int i, double gamma, double x1, double y1, double h1, double x2, double y2, double h2) {
        double sixth = gamma * (x2 - x1) * (1.0 / 6);
        double first = sixth * (2 * h1 + h2);
        double second = sixth * (h1 + 2 * h2);
        slices.weight[i] += first + second;
        slices.weightX[i] += first * x1 + second * x2;
        slices.weightY[i] += first * (y1 + h1 / 2) + second * (y2 + h2 / 2);
    }
}
