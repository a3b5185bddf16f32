package org.scarp.mechanics.rockcut.schemes;

import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;

/**
 * Scheme VIII: a block slides on one set, and parts from another that dips into the hill and has no tensile strength.
 * At the limit the back joint always comes out behind the crest, as the closed form assumes.
 */
public record BackJoint(double alpha, double gamma, Plane plane, double backDip) implements Mechanism {
    private static final Term P = Term.factor("p", "p", Messages.AUXILIARY);
    private static final Term Q = Term.factor("q", "q", Messages.AUXILIARY);

    @Override
    public Scheme scheme() {
        return Scheme.VIII;
    }

    @Override
    public double limitHeight() {
        return plane.slides() && plane.dip() < alpha - 1e-9
                ? plane.heldDepth(gamma) * heightInHeldDepths()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void explain(Working working, double limit) {
        Reference source = Tsniis.SUBSTITUTE;
        double held = plane.explainHeldDepth(working, gamma, Plane.LOWER_DIP, source);
        working.step(P, "1 − cot α tan δ", front(), source, "1 − cot {0}° · tan {1}°", alpha, plane.dip());
        working.step(Q, "1 + cot ψ tan δ", back(), source, "1 + cot {0}° · tan {1}°", backDip, plane.dip());
        working.step(
                Term.LIMIT_HEIGHT,
                "h′ (1 + √(1 − p / q)) / p",
                limit,
                source,
                "{0} · (1 + √(1 − {1} / {2})) / {1}",
                held,
                front(),
                back());
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        new PlanarSlide(alpha, gamma, plane).addValues(working, limit, height);
    }

    @Override
    public Optional<Slip> slip(double height) {
        if (plane.dip() <= 0 || plane.dip() >= alpha - 1e-9) {
            return Optional.empty();
        }
        double depth = height * Math.min(Slip.DEEPEST_CRACK, 1 / heightInHeldDepths() / back());
        Point foot = new Point((height - depth) * Degrees.cot(plane.dip()), height - depth);
        Point exit = new Point(foot.x() - depth * Degrees.cot(backDip), height);
        return Optional.of(new Slip(
                new Face(height, alpha),
                List.of(Slip.TOE, foot),
                exit,
                Optional.empty(),
                List.of(
                        new Slip.Joint(Plane.LOWER_DIP, plane, Slip.TOE, foot),
                        new Slip.Joint(Plane.BACK_DIP, new Plane(-backDip, plane.strength()), exit, foot))));
    }

    private double heightInHeldDepths() {
        return (1 + Math.sqrt(1 - front() / back())) / front();
    }

    private double front() {
        return 1 - Degrees.cot(alpha) * Degrees.tan(plane.dip());
    }

    private double back() {
        return 1 + Degrees.cot(backDip) * Degrees.tan(plane.dip());
    }
}
