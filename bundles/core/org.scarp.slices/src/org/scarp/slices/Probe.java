package org.scarp.slices;

import org.scarp.api.geometry.Point;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Phrase;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Tries surfaces of one scope on one thread, and counts how they fare. */
final class Probe {
    /** A path may be this far above the ground or below the floor, in metres. */
    static final double GRAZING = 1e-5;

    final Scope scope;
    final Workspace work;
    final Tally tally = new Tally();

    private final Abscissae crossings = new Abscissae();
    /** Estimates the circles that the method cannot solve, since one of them might be the worst. */
    private final SliceSolver standIn = SliceSolvers.momentEquilibrium();

    private final Outcome estimate = new Outcome();

    Probe(Scope scope, Solving solving) {
        this.scope = scope;
        work = new Workspace(scope.site, solving);
    }

    /** The factor of the mass that a circle cuts from the ground, or infinity. */
    double circle(double centreX, double centreY, double radius, boolean composite) {
        Arc arc = work.arc;
        arc.set(centreX, centreY, radius, centreX - radius, centreX + radius);
        if (!(radius > 0) || work.fit.trim(arc) != GroundFit.Fit.ONE_MASS) {
            return tally.reject(Messages.NO_MASS);
        }
        if (!scope.entryX.contains(arc.start) || !scope.exitX.contains(arc.end)) {
            return tally.reject(Messages.OUT_OF_RANGE);
        }
        return arc(composite);
    }

    /** The factor of the workspace's arc, whose ends are on the ground, or infinity. */
    double arc(boolean composite) {
        SlipPath path = work.arcOrComposite(composite);
        return admits(path) ? solve(path, work.arc.centreX, work.arc.centreY, true) : Double.POSITIVE_INFINITY;
    }

    /** The factor of a chain whose ends are on the ground, or infinity. */
    double chain(Chain chain) {
        if (!admits(chain)) {
            return Double.POSITIVE_INFINITY;
        }
        chain.findCentre();
        return solve(chain, chain.centreX, chain.centreY, false);
    }

    private boolean admits(SlipPath path) {
        if (!work.fit.openCrack(path)) {
            return refuse(Messages.TOO_SHALLOW);
        }
        work.clearance.measure(path);
        if (work.clearance.aboveGround > GRAZING
                || work.clearance.belowBase > (path instanceof Arc ? GRAZING : Strata.TOLERANCE)) {
            return refuse(Messages.NO_MASS);
        }
        if (work.clearance.depth < scope.minDepth) {
            return refuse(Messages.TOO_SHALLOW);
        }
        for (int b = 0; b < scope.barriers.size(); b += 2) {
            if (crosses(path, scope.barriers.get(b), scope.barriers.get(b + 1))) {
                return refuse(Messages.CROSSES_BARRIER);
            }
        }
        return true;
    }

    private boolean refuse(Phrase reason) {
        tally.reject(reason);
        return false;
    }

    private double solve(SlipPath path, double centreX, double centreY, boolean circle) {
        work.slice(path, centreX, centreY);
        if (work.slices.blocked >= 0) {
            return tally.reject(Messages.BLOCKED);
        }
        if (!work.solve()) {
            Phrase reason = work.outcome().reason();
            if (circle
                    && reason != Unsolved.NO_DRIVING_FORCE
                    && estimate.solve(standIn, work.slices)
                    && isReliable(estimate.factor())) {
                tally.estimate(estimate.factor());
            }
            return tally.reject(reason);
        }
        double factor = work.outcome().factor();
        if (!isReliable(factor)) {
            return tally.reject(Unsolved.SMALL_M_ALPHA);
        }
        return !circle && shearsBackwards() ? tally.reject(Messages.REVERSED_SHEAR) : tally.accept(factor);
    }

    private boolean isReliable(double factor) {
        return SolutionCheck.leastMAlpha(work.slices, factor) >= SolutionCheck.LEAST_M_ALPHA;
    }

    /**
     * In a hollow surface each slice sinks past the next, so the shear between them cannot on the whole point the other
     * way. A search that is free to bend the surface would seek out such false roots.
     */
    private boolean shearsBackwards() {
        SliceForces forces = work.equilibrium.solver.forces(work.slices);
        double sum = 0;
        for (int j = 1; j < work.slices.count; j++) {
            sum += forces.shear(j) * forces.thrust(j);
        }
        return sum < 0;
    }

    private boolean crosses(SlipPath path, Point left, Point right) {
        double from = Math.max(path.start, left.x());
        double end = Math.min(path.end, right.x());
        if (right.x() - left.x() <= Column.SAME_X) {
            return from <= end && (path.level(from) - left.y()) * (path.level(from) - right.y()) <= 0;
        }
        double slope = (right.y() - left.y()) / (right.x() - left.x());
        // Compared with the side on which the path starts, so that it cannot slip through at a corner.
        boolean startsBelow = from < end && path.level(from) < left.y() + slope * (from - left.x());
        crossings.clear();
        while (from < end) {
            double to = Math.min(end, path.nextCorner(from));
            path.addCrossings(left.x(), left.y(), slope, from, to, crossings);
            if (crossings.size() > 0 || path.level(to) < left.y() + slope * (to - left.x()) != startsBelow) {
                return true;
            }
            from = to;
        }
        return false;
    }
}
