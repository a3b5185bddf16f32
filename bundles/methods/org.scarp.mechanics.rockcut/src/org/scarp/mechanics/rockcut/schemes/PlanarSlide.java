package org.scarp.mechanics.rockcut.schemes;

import java.util.Optional;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Fisenko;

/** Schemes II and III: a block on a plane through the toe, behind the worst vertical crack. */
public record PlanarSlide(double alpha, double gamma, Plane plane) implements Mechanism {

    @Override
    public Scheme scheme() {
        return alpha == 90 ? Scheme.II : Scheme.III;
    }

    @Override
    public double limitHeight() {
        return plane.slides() && plane.dip() < alpha - 1e-9
                ? Fisenko.undercutHeight(plane.heldDepth(gamma), alpha, plane.dip())
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void explain(Working working, double limit) {
        double held = plane.explainHeldDepth(working, gamma, Plane.DIP, Tsniis.table(1));
        if (alpha == 90) {
            working.step(Term.LIMIT_HEIGHT, "h′", limit, Tsniis.table(1));
        } else {
            working.step(
                    Term.LIMIT_HEIGHT,
                    "h′ / (1 − √(cot α tan β))",
                    limit,
                    Tsniis.table(1),
                    "{0} / (1 − √(cot {1}° · tan {2}°))",
                    held,
                    alpha,
                    plane.dip());
        }
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        if (plane.slides()) {
            working.value(Plane.HELD_DEPTH, plane.heldDepth(gamma));
        }
    }

    @Override
    public Optional<Slip> slip(double height) {
        if (plane.dip() <= 0 || plane.dip() >= alpha) {
            return Optional.empty();
        }
        Slip slip = Slip.onPlane(new Face(height, alpha), plane.dip());
        return Optional.of(slip.with(new Slip.Joint(Plane.DIP, plane, Slip.TOE, slip.foot())));
    }
}
