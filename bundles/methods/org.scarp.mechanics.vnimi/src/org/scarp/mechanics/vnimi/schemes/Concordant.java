package org.scarp.mechanics.vnimi.schemes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Trial;

/**
 * Clauses 5.3.5 and 5.3.8: a slab on a contact that crops out behind the crest, and an arc across the beds to the toe.
 * Under a face steeper than the beds it takes the contacts that pass below the toe.
 *
 * @param outcrop how far behind the crest the contact crops out, if it is mapped; else the worst is found
 */
public record Concordant(double beta, ShearStrength contact, int chords, OptionalDouble outcrop) implements Scheme {
    private static final Solver POLYGON = new ForcePolygon();
    private static final int STEPS = 16;

    public Concordant(double beta, ShearStrength contact) {
        this(beta, contact, 4, OptionalDouble.empty());
    }

    @Override
    public Trial worst(Site site, double factor) {
        Wall wall = site.wall();
        double first = Math.max(wall.crest().x(), wall.height() * Degrees.cot(beta));
        return outcrop.isPresent()
                ? trial(site, factor, wall.crest().x() + outcrop.getAsDouble())
                : Trial.worst(root -> trial(site, factor, first + root * root * wall.height()), 0.005, 1, STEPS);
    }

    @Override
    public Site site(Wall wall) {
        return wall.site(
                List.of(),
                Math.max(
                                outcrop.orElse(0),
                                wall.height() * Degrees.cot(beta) - wall.crest().x())
                        / 3);
    }

    @Override
    public Optional<Weakness> weakness(Wall wall, Prism prism) {
        return Optional.of(Weakness.plane(wall, prism.entry(), beta, -wall.height(), contact));
    }

    @Override
    public void explain(Wall wall, double factor, Working working) {
        working.design(contact, factor, true);
        Kinks.design(wall, contact, factor).explainBelow(working);
    }

    private Trial trial(Site site, double factor, double x) {
        Wall wall = site.wall();
        Kinks kinks = Kinks.design(wall, contact, factor);
        double phi = kinks.rock().phi();
        double dip = beta - kinks.below();
        double chord =
                Degrees.tan((dip + Math.min(wall.alpha(), beta) - kinks.rock().epsilon()) / 2);
        double kink = (x * Degrees.tan(beta) - wall.height()) / (Degrees.tan(beta) - chord);
        if (!(kink > 0 && kink < x)) {
            return Trial.NONE;
        }
        Mechanism mechanism = new Mechanism(new Point(x, wall.height()))
                .slide(new Point(kink, kink * chord), Mechanism.Bed.of(contact))
                .part(dip + 90 - phi, 0)
                .arc(dip, Site.TOE, chords, point -> phi);
        return POLYGON.trial(site.massif(), mechanism, factor);
    }
}
