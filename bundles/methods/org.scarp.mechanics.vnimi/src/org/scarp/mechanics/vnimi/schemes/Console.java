package org.scarp.mechanics.vnimi.schemes;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.blocks.Trial;

/**
 * A dry prism on a plane that strikes at an angle to a straight wall (appendix 7). The plane crops out across the face,
 * so that sections down its dip grow from nothing at the crest to the full height at one side face.
 *
 * @param strike the angle between the strikes of the plane and of the wall
 */
public record Console(double beta, double strike, ShearStrength contact) implements Scheme {
    private static final int SECTIONS = 40;

    /** The forces on a whole prism, in kN, and its size. */
    public record Forces(double resisting, double side, double driving, double length, double height, double crack) {
        public double factor() {
            return (resisting + side) / driving;
        }
    }

    @Override
    public Trial worst(Site site, double factor) {
        return Trial.NONE;
    }

    @Override
    public double reserve(Site site, double factor) {
        return worst(site.wall()).map(forces -> forces.factor() / factor - 1).orElse(Double.POSITIVE_INFINITY);
    }

    /** The prism of the worst length, behind the worst crack; empty if the plane does not dip out of the face. */
    public Optional<Forces> worst(Wall wall) {
        if (beta <= 0 || spread(wall) <= 1e-9 * Degrees.cot(beta)) {
            return Optional.empty();
        }
        DoubleFunction<Forces> cracked = height -> forces(
                wall,
                height,
                Limits.minimum(
                                crack -> forces(wall, height, crack).factor(),
                                0,
                                0.95 * height * spread(wall) * Degrees.tan(beta),
                                8)
                        .at());
        return Optional.of(cracked.apply(
                Limits.minimum(height -> cracked.apply(height).factor(), 0.1 * wall.height(), wall.height(), 3)
                        .at()));
    }

    /** The width of a section's top, for each metre of its height. */
    private double spread(Wall wall) {
        return Degrees.cot(beta) - Degrees.cot(wall.alpha()) / Degrees.cos(strike);
    }

    /**
     * The part behind the crest that is thinner than the crack stays behind. A section thinner throughout slides whole.
     */
    private Forces forces(Wall wall, double height, double crack) {
        double length = height * spread(wall) * Degrees.cos(strike) / Degrees.sin(strike);
        double thickest = spread(wall) * Degrees.tan(beta);
        double area = 0;
        double base = 0;
        for (int i = 0; i < SECTIONS; i++) {
            double own = height * (i + 0.5) / SECTIONS;
            double cut = Math.min(crack, own * thickest);
            area += (own * own * spread(wall) - cut * cut * Degrees.cot(beta)) / 2 * length / SECTIONS;
            base += (own - cut) / Degrees.sin(beta) * length / SECTIONS;
        }
        double weight = wall.gamma() * area;
        double side = SideFace.resistance(
                wall.rock(),
                wall.gamma(),
                (height * height * spread(wall) - crack * crack * Degrees.cot(beta)) / 2,
                (Math.pow(height * thickest, 2) * height - Math.pow(crack, 3)) * Degrees.cot(beta) / 3);
        return new Forces(
                weight * Degrees.cos(beta) * contact.tan() + contact.c() * base,
                side,
                weight * Degrees.sin(beta),
                length,
                height,
                crack);
    }
}
