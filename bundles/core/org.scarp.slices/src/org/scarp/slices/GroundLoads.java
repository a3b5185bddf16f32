package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.slices.strata.Column;

/** Everything that presses on the ground of a terrain, ponded water included, and its share on each slice. */
final class GroundLoads {
    private final Terrain terrain;
    private final boolean ponded;
    /** Per column, the downward and the downslope intensity per horizontal metre: value on the left, and slope. */
    private final double[] down;

    private final double[] downSlope;
    private final double[] along;
    private final double[] alongSlope;
    private final boolean[] loaded;
    private final Force[] forces;
    /** The column boundaries on which the ground has a vertical face under ponded water. */
    private final int[] wetFaces;

    private record Force(double x, double y, double down, double along) {}

    GroundLoads(Terrain terrain) {
        this.terrain = terrain;
        int count = terrain.columnCount;
        down = new double[count];
        downSlope = new double[count];
        along = new double[count];
        alongSlope = new double[count];
        loaded = new boolean[count];
        ponded = terrain.section.water().filter(Groundwater::ponded).isPresent();
        List<Force> lineLoads = new ArrayList<>();
        for (SurfaceLoad load : terrain.section.loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                addStrip(strip);
            } else if (load instanceof SurfaceLoad.Line line) {
                double x = terrain.frame.x(line.x());
                double y = Math.max(
                        terrain.ground(terrain.columnAt(x - Column.SAME_X), x),
                        terrain.ground(terrain.columnAt(x + Column.SAME_X), x));
                double angle = Math.toRadians(line.angle()) * terrain.frame.direction();
                lineLoads.add(new Force(x, y, line.force() * Math.cos(angle), line.force() * Math.sin(angle)));
            }
        }
        forces = lineLoads.toArray(Force[]::new);
        if (ponded) {
            IntStream.range(0, count).forEach(this::addPond);
        }
        wetFaces = IntStream.range(1, count)
                .filter(c -> ponded
                        && Math.abs(rise(c)) > Column.SAME_X
                        && terrain.waterLevel[c] > terrain.lowestGround(terrain.xs[c]))
                .toArray();
    }

    private double rise(int c) {
        return terrain.ground(c, terrain.xs[c]) - terrain.ground(c - 1, terrain.xs[c]);
    }

    private void addStrip(SurfaceLoad.Strip strip) {
        double x1 = terrain.frame.x(strip.x1());
        double x2 = terrain.frame.x(strip.x2());
        double slope = (strip.q2() - strip.q1()) / (x2 - x1);
        double angle = Math.toRadians(strip.angle()) * terrain.frame.direction();
        for (int c = 0; c < terrain.columnCount; c++) {
            double middle = (terrain.xs[c] + terrain.xs[c + 1]) / 2;
            if ((middle - x1) * (middle - x2) < 0) {
                addIntensity(c, strip.q1() + slope * (terrain.xs[c] - x1), slope, Math.cos(angle), Math.sin(angle));
            }
        }
    }

    /**
     * Water presses normal to the ground, so per horizontal metre its sideways part is the pressure times the slope.
     */
    private void addPond(int c) {
        double left = terrain.waterLevel[c] - terrain.ground(c, terrain.xs[c]);
        double right = terrain.waterLevel[c + 1] - terrain.ground(c, terrain.xs[c + 1]);
        if (left + right > Column.SAME_X) {
            double slope = terrain.gammaW * (right - left) / (terrain.xs[c + 1] - terrain.xs[c]);
            addIntensity(c, terrain.gammaW * left, slope, 1, terrain.lineSlope[terrain.firstLine[c]]);
        }
    }

    private void addIntensity(int c, double pressure, double slope, double downShare, double alongShare) {
        loaded[c] = true;
        down[c] += pressure * downShare;
        downSlope[c] += slope * downShare;
        along[c] += pressure * alongShare;
        alongSlope[c] += slope * alongShare;
    }

    /** Adds to slice i the distributed load between two abscissae of column c. */
    void addDistributed(Slices slices, int i, int c, double from, double to) {
        if (!loaded[c]) {
            return;
        }
        double width = to - from;
        double offset = (from + to) / 2 - terrain.xs[c];
        double vertical = (down[c] + downSlope[c] * offset) * width;
        double horizontal = (along[c] + alongSlope[c] * offset) * width;
        double middle = (from + to) / 2;
        slices.addLoad(i, middle, terrain.ground(c, middle), vertical, horizontal);
        // An intensity that varies adds a couple about the middle.
        double groundSlope = terrain.lineSlope[terrain.firstLine[c]];
        slices.loadMoment[i] -= (downSlope[c] + alongSlope[c] * groundSlope) * width * width * width / 12;
    }

    /** Adds point loads, and the thrust of ponded water on vertical faces of the ground. */
    void addConcentrated(Slices slices) {
        for (Force force : forces) {
            // A load on a face is shared by the two slices, and one on an end face goes to the mass.
            int before = slices.sliceAt(force.x() - Column.SAME_X);
            int after = slices.sliceAt(force.x() + Column.SAME_X);
            if (before >= 0 || after >= 0) {
                slices.addLoad(before >= 0 ? before : after, force.x(), force.y(), force.down() / 2, force.along() / 2);
                slices.addLoad(after >= 0 ? after : before, force.x(), force.y(), force.down() / 2, force.along() / 2);
            }
        }
        for (int c : wetFaces) {
            addFaceWater(slices, c);
        }
    }

    private void addFaceWater(Slices slices, int c) {
        double x = terrain.xs[c];
        double side = Math.signum(rise(c));
        int i = slices.sliceAt(x + 2 * side * Column.SAME_X);
        if (i < 0) {
            return;
        }
        double foot = terrain.lowestGround(x);
        double water = terrain.waterLevel[c];
        double low = Math.max(foot, slices.baseAt(i, x));
        double high = Math.min(foot + Math.abs(rise(c)), water);
        if (high > low) {
            double deep = water - low;
            double shallow = water - high;
            double level = low + (high - low) * (deep + 2 * shallow) / (3 * (deep + shallow));
            slices.addLoad(i, x, level, 0, side * terrain.gammaW * (deep + shallow) / 2 * (high - low));
        }
    }
}
