package org.scarp.engine.relief;

import java.util.Arrays;
import org.scarp.api.geometry.Point;
import org.scarp.api.geometry.Relief;

/** Levels on a rectangular grid, bilinear in each cell. A cell with a blank corner has no data. */
final class GridRelief implements Relief {
    private final double[] xs;
    private final double[] ys;
    private final double[] levels;

    /** The levels run along x first; NaN is a blank. */
    GridRelief(double[] xs, double[] ys, double[] levels) {
        this.xs = xs;
        this.ys = ys;
        this.levels = levels;
    }

    @Override
    public double level(double x, double y) {
        int i = cell(xs, x);
        int j = cell(ys, y);
        if (i < 0 || j < 0) {
            return Double.NaN;
        }
        double u = (x - xs[i]) / (xs[i + 1] - xs[i]);
        double v = (y - ys[j]) / (ys[j + 1] - ys[j]);
        int at = j * xs.length + i;
        return (1 - v) * ((1 - u) * levels[at] + u * levels[at + 1])
                + v * ((1 - u) * levels[at + xs.length] + u * levels[at + xs.length + 1]);
    }

    @Override
    public Point lowCorner() {
        return new Point(xs[0], ys[0]);
    }

    @Override
    public Point highCorner() {
        return new Point(xs[xs.length - 1], ys[ys.length - 1]);
    }

    @Override
    public int size() {
        return levels.length;
    }

    private static int cell(double[] lines, double at) {
        int found = Arrays.binarySearch(lines, at);
        return at < lines[0] || at > lines[lines.length - 1]
                ? -1
                : Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    }
}
