package org.scarp.mechanics.tunnel.support;

import static org.scarp.mechanics.tunnel.Calculation.ratio;

import java.util.Optional;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.ground.GroundState;
import org.scarp.mechanics.tunnel.ground.Reaction;

/**
 * How the wall of an unsupported opening moves as the face advances (Vlachopoulos and Diederichs, 2009).
 *
 * @param free the final state without support, which must be bounded
 * @param radius of the opening, in metres
 */
public record FaceProfile(GroundState free, double radius) {
    private static final double FACE_DECAY = 0.15;
    private static final double APPROACH = 1.5;

    /** Empty if the unsupported opening closes or has no equilibrium. */
    public static Optional<FaceProfile> of(Reaction ground, double radius) {
        return Optional.of(ground.atExcavation().at(0))
                .filter(state -> state.displacement() < 1)
                .map(state -> new FaceProfile(state, radius));
    }

    private double atFace() {
        return Math.exp(-FACE_DECAY * free.r12()) / 3;
    }

    /** The relative displacement at a distance behind the face. */
    public double at(double distance) {
        return free.displacement() * (1 - (1 - atFace()) * Math.exp(-APPROACH * distance / (radius * free.r12())));
    }

    /**
     * The distance for a displacement: negative if it is passed before the face, and infinite if it is never reached.
     */
    public double distance(double displacement) {
        return displacement >= free.displacement()
                ? Double.POSITIVE_INFINITY
                : -radius * free.r12() / APPROACH * Math.log((1 - displacement / free.displacement()) / (1 - atFace()));
    }

    void explain(Calculation steps) {
        steps.step(Messages.FREE_CONVERGENCE, "Umax = U(P = 0)", ratio(free.displacement()), Sources.CONFINEMENT, "")
                .step(Messages.FREE_RADIUS, "rmax = r12(P = 0)", ratio(free.r12()), Sources.CONFINEMENT, "")
                .step(
                        Messages.AT_FACE,
                        "f = exp(−0.15 rmax) / 3",
                        ratio(atFace()),
                        Sources.FACE_PROFILE,
                        "exp(−{0} · {1}) / 3",
                        FACE_DECAY,
                        free.r12());
    }

    double explainStart(Text name, double distance, double gap, Calculation steps) {
        double start = at(distance) + gap / radius;
        steps.step(
                Linings.about(name, Terms.START),
                "U0 = Umax (1 − (1 − f) exp(−1.5 L / (R rmax))) + Δ / R",
                ratio(start),
                Sources.FACE_PROFILE,
                "{0} · (1 − (1 − {1}) · exp(−{2} · {3} / ({4} · {5}))) + {6} / {4}",
                free.displacement(),
                atFace(),
                APPROACH,
                distance,
                radius,
                free.r12(),
                gap);
        return start;
    }
}
