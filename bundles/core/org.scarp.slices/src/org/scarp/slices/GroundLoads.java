package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.section.Crack;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Everything that presses on the ground of a terrain, ponded water included, and its share on each slice. */
final class GroundLoads {
    private static final double FRESH_WATER = 9.81;

    private final Terrain terrain;
    /** The piezometric line that ponds, or −1. */
    private final int pond;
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
        int general = Layering.generalLine(terrain.section.water());
        pond = general >= 0 && terrain.section.water().get(general).ponded() ? general : -1;
        List<Force> lineLoads = new ArrayList<>();
        for (SurfaceLoad load : terrain.section.loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                addStrip(strip);
            } else if (load instanceof SurfaceLoad.Line line) {
                double x = terrain.frame.x(line.x());
                double y = terrain.highestGround(x);
                double angle = Math.toRadians(line.angle()) * terrain.frame.direction();
                lineLoads.add(new Force(x, y, line.force() * Math.cos(angle), line.force() * Math.sin(angle)));
            }
        }
        forces = lineLoads.toArray(Force[]::new);
        if (pond >= 0) {
            IntStream.range(0, count).forEach(this::addPond);
        }
        wetFaces = IntStream.range(1, count)
                .filter(c -> pond >= 0
                        && Math.abs(rise(c)) > Column.SAME_X
                        && terrain.waterLevel[pond][c] > terrain.lowestGround(terrain.xs[c]))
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
        double left = pondDepth(c, terrain.xs[c]);
        double right = pondDepth(c, terrain.xs[c + 1]);
        if (left + right > Column.SAME_X) {
            double slope = terrain.gammaW[pond] * (right - left) / (terrain.xs[c + 1] - terrain.xs[c]);
            addIntensity(c, terrain.gammaW[pond] * left, slope, 1, terrain.lineSlope[terrain.firstLine[c]]);
        }
    }

    private double pondDepth(int c, double x) {
        return terrain.water(pond, c, x) - terrain.ground(c, x);
    }

    /**
     * The least pressure of ponded water on the ground between two abscissae. It acts all around a mass that is wholly
     * submerged, and changes no effective stress, so it is taken off: then no method's answer depends on the depth of
     * the water.
     */
    double ambientPressure(double from, double to) {
        if (pond < 0) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int c = terrain.columnAt(from + Column.SAME_X);
                least > 0 && c < terrain.columnCount && terrain.xs[c] < to;
                c++) {
            least = Math.min(
                    least,
                    Math.min(
                            pondDepth(c, Math.max(from, terrain.xs[c])),
                            pondDepth(c, Math.min(to, terrain.xs[c + 1]))));
        }
        return terrain.gammaW[pond] * Math.max(0, least);
    }

    boolean isPonded(double x) {
        return pond >= 0 && pondDepth(terrain.columnAt(x), x) > Strata.TOLERANCE;
    }

    private void addIntensity(int c, double pressure, double slope, double downShare, double alongShare) {
        loaded[c] = true;
        down[c] += pressure * downShare;
        downSlope[c] += slope * downShare;
        along[c] += pressure * alongShare;
        alongSlope[c] += slope * alongShare;
    }

    /** Adds distributed loads and ponded water. */
    void addDistributed(Slices slices) {
        double end = slices.x[slices.count];
        for (int c = terrain.columnAt(slices.x[0]); c < terrain.columnCount && terrain.xs[c] < end; c++) {
            if (loaded[c]) {
                for (int i = Math.max(0, slices.sliceAt(terrain.xs[c]));
                        i < slices.count && slices.x[i] < terrain.xs[c + 1];
                        i++) {
                    addDistributed(
                            slices,
                            i,
                            c,
                            Math.max(slices.x[i], terrain.xs[c]),
                            Math.min(slices.x[i + 1], terrain.xs[c + 1]));
                }
            }
        }
    }

    private void addDistributed(Slices slices, int i, int c, double from, double to) {
        double groundSlope = terrain.lineSlope[terrain.firstLine[c]];
        double width = to - from;
        double offset = (from + to) / 2 - terrain.xs[c];
        double vertical = (down[c] + downSlope[c] * offset - slices.ambient) * width;
        double horizontal = (along[c] + alongSlope[c] * offset - slices.ambient * groundSlope) * width;
        double middle = (from + to) / 2;
        slices.addLoad(i, middle, terrain.ground(c, middle), vertical, horizontal);
        // An intensity that varies adds a couple about the middle.
        slices.addCouple(i, -(downSlope[c] + alongSlope[c] * groundSlope) * width * width * width / 12);
    }

    /** Adds point loads, and the thrust of water on vertical faces of the ground and in a crack. */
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
        if (terrain.section.crack().isPresent()) {
            addCrackWater(slices, terrain.section.crack().orElseThrow());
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
        double water = terrain.waterLevel[pond][c] - slices.ambient / terrain.gammaW[pond];
        addThrust(
                slices,
                i,
                x,
                Math.max(foot, slices.baseAt(i, x)),
                foot + Math.abs(rise(c)),
                water,
                side * terrain.gammaW[pond]);
    }

    /** The water stands at its given height, or at the piezometric level or pond if that is higher. */
    private void addCrackWater(Slices slices, Crack crack) {
        double x = slices.x[0];
        int c = terrain.columnAt(x + Column.SAME_X);
        int own = terrain.beds[slices.line[0]].water;
        double gamma = own >= 0 ? terrain.gammaW[own] : terrain.gammaW.length > 0 ? terrain.gammaW[0] : FRESH_WATER;
        double water = slices.y[0] + crack.waterDepth();
        water = own >= 0 ? Math.max(water, terrain.water(own, c, x)) : water;
        water = pond >= 0 && pondDepth(c, x) > 0 ? Math.max(water, terrain.water(pond, c, x)) : water;
        addThrust(slices, 0, x, slices.y[0], terrain.lowestGround(x), water - slices.ambient / gamma, gamma);
    }

    /** Adds the thrust of still water on a vertical face. The sign of the unit weight gives its direction. */
    private static void addThrust(Slices slices, int i, double x, double low, double top, double water, double gamma) {
        double high = Math.min(top, water);
        if (high > low) {
            double deep = water - low;
            double shallow = water - high;
            double level = low + (high - low) * (deep + 2 * shallow) / (3 * (deep + shallow));
            slices.addLoad(i, x, level, 0, gamma * (deep + shallow) / 2 * (high - low));
        }
    }
}
