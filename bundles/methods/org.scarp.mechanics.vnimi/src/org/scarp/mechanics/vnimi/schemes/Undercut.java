package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** Clause 5.3.3: one block on a plane through the toe, behind the worst vertical crack. */
public record Undercut(double beta, ShearStrength contact) implements Scheme {
    private static final Solver POLYGON = new ForcePolygon();

    /** Adds the value h′ with its step. */
    public static double heldDepth(ShearStrength design, double gamma, double beta, Working working) {
        double depth = design.heldDepth(gamma, beta);
        working.citing(Vnimi.formula("5.3.2", "(5.15)"))
                .derive(
                        "hPrime",
                        Messages.HELD_DEPTH,
                        metres(depth),
                        "h′ = C′ cos φ′ / (γ cos β sin(β − φ′))",
                        "{0} · cos {1}° / ({2} · cos {3}° · sin({3}° − {1}°))",
                        design.c(),
                        design.phi(),
                        gamma,
                        beta);
        return depth;
    }

    @Override
    public Trial worst(Site site, double factor) {
        if (site.wall().alpha() <= beta) {
            return Trial.NONE;
        }
        double end = beta > 0 ? Math.min(site.end(), site.wall().height() * Degrees.cot(beta)) : site.end();
        DoubleFunction<Trial> block = x -> POLYGON.trial(
                site.massif(),
                new Mechanism(new Point(x, x * Degrees.tan(beta))).slide(Site.TOE, Mechanism.Bed.of(contact)),
                factor);
        double crest = Math.max(1e-5 * end, site.wall().crest().x());
        return Trial.worst(block, crest, end, 12).or(Trial.worst(block, 0.02 * crest, crest, 6));
    }

    @Override
    public Optional<Weakness> weakness(Wall wall, Prism prism) {
        return Optional.of(Weakness.plane(wall, Site.TOE, beta, 0, contact));
    }

    @Override
    public void explain(Wall wall, double factor, Working working) {
        working.design(contact, factor, true);
    }
}
