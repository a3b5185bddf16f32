package org.scarp.slices;

import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.Unsolved;
import org.scarp.slices.strata.Strata;

/**
 * Tries circles in one direction of sliding, without allocation or trigonometry. A circle is named by the distances
 * along the ground at which it enters and leaves, and by its bulge: a share of the deepest arc between those points
 * that neither overhangs nor leaves the section. So every limit of the search is a side of a box, along which it can
 * slide.
 */
final class CircleTrials {
    static final double LEAST_BULGE = 0.01;

    private static final double GRAZING = 1e-6;

    final Terrain terrain;
    final GroundLine ground;
    final Arc arc = new Arc();
    final Clearance clearance;

    private final FacePlanner planner;
    private final SliceFiller filler;
    private final Outcome outcome = new Outcome();
    private final SliceSolver solver;
    private final Tally tally;
    private final int leastSlices;
    private final double minDepth;

    // The chord of the current trial: its middle, half its length, and its upward normal.
    private double middleX;
    private double middleY;
    private double half;
    private double normalX;
    private double normalY;
    /** How far the centre lies above the chord at least. */
    private double leastOffset;

    CircleTrials(Terrain terrain, SliceSolver solver, Tally tally, int leastSlices, double minDepth) {
        this.terrain = terrain;
        this.solver = solver;
        this.tally = tally;
        this.leastSlices = leastSlices;
        this.minDepth = Math.max(minDepth, 10 * Strata.TOLERANCE);
        ground = new GroundLine(terrain);
        clearance = new Clearance(terrain);
        planner = new FacePlanner(terrain);
        filler = new SliceFiller(terrain);
    }

    /** The factor of a circle, or infinity if it is rejected; the tally counts why. */
    double factor(double entry, double exit, double bulge) {
        if (!place(entry, exit, bulge)) {
            return tally.reject(Messages.NO_MASS);
        }
        if (clearance.depth < minDepth) {
            return tally.reject(Messages.TOO_SHALLOW);
        }
        Slices slices = slice();
        if (!outcome.solve(solver, slices)) {
            return tally.reject(outcome.reason());
        }
        if (SolutionCheck.leastMAlpha(slices, outcome.factor()) < SolutionCheck.LEAST_M_ALPHA) {
            return tally.reject(Unsolved.SMALL_M_ALPHA);
        }
        return tally.accept(outcome.factor());
    }

    /** Slices the circle that was tried last. */
    Slices slice() {
        return filler.fill(arc, planner.byRules(arc, leastSlices), arc.centreX, arc.centreY);
    }

    double minDepth() {
        return minDepth;
    }

    private boolean place(double entry, double exit, double bulge) {
        double from = ground.x(entry);
        double to = ground.x(exit);
        if (to - from < Strata.TOLERANCE) {
            return false;
        }
        double rise = ground.y(exit) - ground.y(entry);
        middleX = (from + to) / 2;
        middleY = ground.y(entry) + rise / 2;
        half = Math.sqrt((to - from) * (to - from) + rise * rise) / 2;
        normalX = -rise / (2 * half);
        normalY = (to - from) / (2 * half);
        // At this offset the centre is level with the higher end.
        leastOffset = Math.abs(rise) / (2 * normalY);
        for (int c = terrain.columnAt(from); c < terrain.columnCount && terrain.xs[c] < to; c++) {
            keepAboveBase(c, Math.max(from, terrain.xs[c]), Math.min(to, terrain.xs[c + 1]));
        }
        double deepest = half * half / (Math.sqrt(half * half + leastOffset * leastOffset) + leastOffset);
        double sag = bulge * deepest;
        if (!(sag > GRAZING)) {
            return false;
        }
        double offset = (half * half - sag * sag) / (2 * sag);
        arc.set(middleX + offset * normalX, middleY + offset * normalY, offset + sag, from, to);
        clearance.measure(arc);
        return clearance.aboveGround <= GRAZING && clearance.belowBase <= GRAZING;
    }

    /** Raises the least offset until the arc clears the base of a column: its ends, and the point of tangency. */
    private void keepAboveBase(int c, double from, double to) {
        int k = terrain.baseLine(c);
        keepAbove(from, terrain.level(k, c, from));
        keepAbove(to, terrain.level(k, c, to));
        // With the centre at an offset s, tangency reads (height + tilt s)² = half² + s², normal to the base.
        double slope = terrain.lineSlope[k];
        double cos = 1 / Math.sqrt(1 + slope * slope);
        double height = (middleY - terrain.level(k, c, middleX)) * cos;
        double tilt = (normalY - slope * normalX) * cos;
        double discriminant = height * height - half * half * (1 - tilt * tilt);
        if (height > 0 && discriminant >= 0) {
            double offset = (half * half - height * height) / (height * tilt + Math.sqrt(discriminant));
            double x = middleX + offset * normalX + Math.sqrt(half * half + offset * offset) * slope * cos;
            if (x > from && x < to) {
                leastOffset = Math.max(leastOffset, offset);
            }
        }
    }

    private void keepAbove(double x, double y) {
        double dx = x - middleX;
        double dy = y - middleY;
        double below = -(dx * normalX + dy * normalY);
        if (below > GRAZING) {
            leastOffset = Math.max(leastOffset, (half * half - dx * dx - dy * dy) / (2 * below));
        }
    }
}
