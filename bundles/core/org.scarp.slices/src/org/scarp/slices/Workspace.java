package org.scarp.slices;

import java.util.Optional;
import org.scarp.slices.strata.Column;

/** Everything that one thread needs to slice and solve surfaces of a site, one after another, without allocation. */
final class Workspace {
    final Site site;
    final Terrain terrain;
    final GroundFit fit;
    final Clearance clearance;
    final FacePlanner planner;
    final Equilibrium equilibrium;
    final Slices slices;
    final Optional<Drawdown> drawdown;
    final Arc arc = new Arc();
    final Chain chain = new Chain();
    /** For a chain on its way to {@link #chain}. */
    final Chain draft = new Chain();

    private SlipPath lastPath = arc;
    private Abscissae lastFaces = new Abscissae();

    Workspace(Site site, Solving solving) {
        this.site = site;
        terrain = site.terrain;
        fit = new GroundFit(terrain);
        clearance = new Clearance(terrain);
        planner = new FacePlanner(terrain);
        equilibrium = new Equilibrium(terrain, solving.solvers().get(), solving.passiveFactor());
        slices = equilibrium.slices;
        drawdown = site.before.map(before ->
                new Drawdown(new Equilibrium(before, solving.solvers().get(), solving.passiveFactor()), equilibrium));
    }

    /** The arc, or if it passes below the floor and may follow it, the chain that does. */
    SlipPath arcOrComposite(boolean composite) {
        if (composite) {
            clearance.measure(arc);
            if (clearance.belowBase > Column.SAME_X) {
                draft.setToChords(arc, site.leastSlices);
                return chain.setToFollow(draft, site.floor) ? chain : arc;
            }
        }
        return arc;
    }

    void slice(SlipPath path, double centreX, double centreY) {
        slice(path, planner.byRules(path, site.leastSlices), centreX, centreY);
    }

    void slice(SlipPath path, Abscissae faces, double centreX, double centreY) {
        lastPath = path;
        lastFaces = faces;
        equilibrium.fill(path, faces, centreX, centreY);
        if (drawdown.isPresent()) {
            drawdown.orElseThrow().before.fill(path, faces, centreX, centreY);
        }
    }

    /** Cuts the same slices again, after their soils have changed. */
    void refill() {
        slice(lastPath, lastFaces, slices.centreX, slices.centreY);
    }

    /** Solves what was just sliced, once. */
    boolean solve() {
        return drawdown.isPresent() ? drawdown.orElseThrow().solve() : equilibrium.solve();
    }

    Outcome outcome() {
        return equilibrium.outcome;
    }
}
