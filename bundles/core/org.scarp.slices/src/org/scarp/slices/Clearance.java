package org.scarp.slices;

import org.scarp.slices.strata.Column;

/** Measures a slip path against the ground and the base of a terrain. One instance serves many paths. */
final class Clearance {
    private final Terrain terrain;

    /** The greatest thickness of the mass. */
    double depth;
    /** How far the path rises above the ground. */
    double aboveGround;
    /** How far the path sinks below the floor; negative if it stays above. */
    double belowBase;

    Clearance(Terrain terrain) {
        this.terrain = terrain;
    }

    void measure(SlipPath path) {
        depth = 0;
        aboveGround = 0;
        belowBase = Double.NEGATIVE_INFINITY;
        int c = terrain.columnAt(path.start);
        double from = path.start;
        while (from < path.end) {
            double side = c + 1 < terrain.columnCount ? terrain.xs[c + 1] : path.end;
            double to = Math.min(path.end, Math.min(path.nextCorner(from), side));
            if (to - from > Column.SAME_X) {
                depth = Math.max(depth, depthBelow(path, terrain.firstLine[c], c, from, to));
                belowBase = Math.max(belowBase, depthBelow(path, terrain.floorLine[c], c, from, to));
                // Between corners a path is straight or convex, so it is highest at an end.
                aboveGround = Math.max(
                        aboveGround,
                        Math.max(path.level(from) - terrain.ground(c, from), path.level(to) - terrain.ground(c, to)));
            }
            c += to == side ? 1 : 0;
            from = to;
        }
    }

    private double depthBelow(SlipPath path, int k, int c, double from, double to) {
        return path.depthBelow(terrain.xs[c], terrain.lineLevel[k], terrain.lineSlope[k], from, to);
    }
}
