package org.scarp.slices;

import org.scarp.slices.strata.Column;

/** Measures a slip path against the ground and the base of a terrain. One instance serves many paths. */
final class Clearance {
    private static final double STRAIGHT = 1e-8;
    private final Terrain terrain;
    /** For each column, the next one in which the ground, or the floor, is another straight line. */
    private final int[] nextGround;

    private final int[] nextFloor;

    /** The greatest thickness of the mass. */
    double depth;
    /** How far the path rises above the ground. */
    double aboveGround;
    /** How far the path sinks below the floor; negative if it stays above. */
    double belowBase;

    Clearance(Terrain terrain) {
        this.terrain = terrain;
        nextGround = bends(terrain, terrain.firstLine);
        nextFloor = bends(terrain, terrain.floorLine);
    }

    /** Most columns are made by vertices of other lines, so a line is measured along its own segments. */
    private static int[] bends(Terrain terrain, int[] lines) {
        int[] next = new int[terrain.columnCount];
        int end = terrain.columnCount;
        for (int c = terrain.columnCount - 1; c >= 0; c--) {
            boolean straight = c + 1 < terrain.columnCount
                    && Math.abs(terrain.level(lines[c], c, terrain.xs[c + 1]) - terrain.lineLevel[lines[c + 1]])
                            < STRAIGHT
                    && Math.abs(terrain.level(lines[c], c, terrain.xs[end])
                                    - terrain.level(lines[end - 1], end - 1, terrain.xs[end]))
                            < STRAIGHT;
            end = straight ? end : c + 1;
            next[c] = end;
        }
        return next;
    }

    void measure(SlipPath path) {
        aboveGround = 0;
        int first = terrain.columnAt(path.start);
        depth = Math.max(0, depthBelow(path, first, terrain.firstLine, nextGround, true));
        belowBase = depthBelow(path, first, terrain.floorLine, nextFloor, false);
    }

    private double depthBelow(SlipPath path, int firstColumn, int[] lines, int[] next, boolean ground) {
        double deepest = Double.NEGATIVE_INFINITY;
        int c = firstColumn;
        double from = path.start;
        while (from < path.end) {
            double side = next[c] < terrain.columnCount ? terrain.xs[next[c]] : path.end;
            double to = Math.min(path.end, Math.min(path.nextCorner(from), side));
            int k = lines[c];
            if (to - from > Column.SAME_X) {
                deepest = Math.max(
                        deepest, path.depthBelow(terrain.xs[c], terrain.lineLevel[k], terrain.lineSlope[k], from, to));
                if (ground) {
                    // Between corners a path is straight or convex, so it is highest at an end.
                    aboveGround = Math.max(
                            aboveGround,
                            Math.max(
                                    path.level(from) - terrain.level(k, c, from),
                                    path.level(to) - terrain.level(k, c, to)));
                }
            }
            c = to == side ? next[c] : c;
            from = to;
        }
        return deepest;
    }
}
