package org.scarp.slices;

import org.scarp.api.section.Crack;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Trims slip paths to the ground and to a tension crack, without allocation. */
final class GroundFit {
    /** An end this little below the ground, in metres, counts as on it. */
    private static final double END_TOLERANCE = 0.02;

    // What the last trim found: the masses, and where and by how much it failed.
    int masses;
    double faultX;
    double faultSize;

    private final Terrain terrain;
    private final Abscissae breaks = new Abscissae();
    private final double crackDepth;

    /** How a path fits. */
    enum Fit {
        ONE_MASS,
        MISSES,
        SEVERAL_MASSES,
        ENDS_BURIED
    }

    GroundFit(Terrain terrain) {
        this.terrain = terrain;
        crackDepth = terrain.section.crack().map(Crack::depth).orElse(0.0);
    }

    /**
     * Trims a path to the mass that it cuts from the ground. Masses thinner than the joining tolerance do not count.
     */
    Fit trim(SlipPath path) {
        double end = Math.min(path.end, terrain.xs[terrain.columnCount]);
        double from = Math.max(path.start, terrain.xs[0]);
        masses = 0;
        double spanStart = from;
        double depth = 0;
        int c = terrain.columnAt(from);
        while (from < end) {
            int ground = terrain.firstLine[c];
            double to = Math.min(end, Math.min(path.nextCorner(from), terrain.xs[c + 1]));
            breaks.clear();
            path.addCrossings(terrain.xs[c], terrain.lineLevel[ground], terrain.lineSlope[ground], from, to, breaks);
            breaks.append(to);
            for (int i = 0; i < breaks.size(); i++) {
                double next = breaks.get(i);
                double middle = (from + next) / 2;
                double thickness = terrain.ground(c, middle) - path.level(middle);
                if (thickness > Column.SAME_X) {
                    depth = Math.max(depth, thickness);
                } else if (next - from > Column.SAME_X) {
                    close(path, spanStart, from, depth);
                    spanStart = next;
                    depth = 0;
                }
                from = next;
            }
            c += from == terrain.xs[c + 1] ? 1 : 0;
        }
        close(path, spanStart, end, depth);
        if (masses != 1) {
            return masses == 0 ? Fit.MISSES : Fit.SEVERAL_MASSES;
        }
        return isBuried(path, path.start, crackDepth) || isBuried(path, path.end, 0) ? Fit.ENDS_BURIED : Fit.ONE_MASS;
    }

    /** Moves the head to where the path reaches the depth of the crack; false if it never does. */
    boolean openCrack(SlipPath path) {
        if (crackDepth == 0) {
            return true;
        }
        double from = path.start;
        while (from < path.end - Strata.TOLERANCE) {
            int c = terrain.columnAt(from);
            int ground = terrain.firstLine[c];
            double to = Math.min(path.end, Math.min(path.nextCorner(from), terrain.xs[c + 1]));
            breaks.clear();
            if (terrain.ground(c, from) - path.level(from) >= crackDepth - 2 * Column.SAME_X) {
                breaks.append(from);
            }
            path.addCrossings(
                    terrain.xs[c], terrain.lineLevel[ground] - crackDepth, terrain.lineSlope[ground], from, to, breaks);
            if (breaks.size() > 0) {
                path.start = breaks.get(0);
                return path.start < path.end - Strata.TOLERANCE;
            }
            from = to;
        }
        return false;
    }

    private void close(SlipPath path, double from, double to, double depth) {
        if (depth > Strata.TOLERANCE && masses++ == 0) {
            path.start = from;
            path.end = to;
            faultX = to;
        }
    }

    private boolean isBuried(SlipPath path, double x, double allowed) {
        faultX = x;
        faultSize = terrain.lowestGround(x) - path.level(x);
        return faultSize > allowed + END_TOLERANCE;
    }
}
