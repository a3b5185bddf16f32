package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Working.degrees;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Descent;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Trial;

/**
 * Clause 5.3.10: an active wedge pushes a prism along a gentle contact. Where the contact passes under the toe, a
 * passive wedge rises from it at ε.
 *
 * @param depth that of the contact under the toe
 */
public record Gentle(double beta, ShearStrength contact, double depth) implements Scheme {
    private static final Solver POLYGON = new ForcePolygon();
    private static final int STEPS = 12;
    private static final int MOVES = 80;

    @Override
    public Trial worst(Site site, double factor) {
        Wall wall = site.wall();
        double size = wall.height() + depth;
        if (depth > 0) {
            return belowToe(site, factor, size);
        }
        if (wall.alpha() <= beta) {
            return Trial.NONE;
        }
        DoubleFunction<Trial> family = a -> wedge(site, factor, wall.crest().x() + a)
                .map(mechanism ->
                        POLYGON.trial(site.massif(), mechanism.slide(Site.TOE, Mechanism.Bed.of(contact)), factor))
                .orElse(Trial.NONE);
        Trial worst = Trial.worst(family, 0, size, STEPS);
        boolean atEnd = worst.prism()
                .filter(prism -> prism.entry().x() < wall.crest().x() + 0.99 * size)
                .isEmpty();
        return atEnd ? worst.or(Trial.worst(family, size, 3 * size, STEPS)) : worst;
    }

    @Override
    public Site site(Wall wall) {
        return wall.site(
                List.of(),
                depth + Math.max(0, -Degrees.tan(beta)) * wall.crest().x() / 2);
    }

    @Override
    public Optional<Weakness> weakness(Wall wall, Prism prism) {
        return Optional.of(Weakness.plane(
                wall, new Point(0, -depth), beta, depth > 0 ? -2 * (wall.height() + depth) : 0, contact));
    }

    @Override
    public void explain(Wall wall, double factor, Working working) {
        working.design(contact, factor, true);
        Kinks kinks = Kinks.design(wall, contact, factor);
        kinks.explainAbove(working);
        double phi = kinks.rock().phi();
        working.citing(Vnimi.clause("5.3.10"))
                .step(
                        Messages.WEDGE_DIP,
                        degrees(wedgeDip(kinks)),
                        "i1 = (θ + β + 45° + φ / 2) / 2",
                        "({0}° + {1}° + 45° + {2}° / 2) / 2",
                        kinks.above(),
                        beta,
                        phi)
                .step(
                        Messages.WEDGE_FRONT,
                        degrees(90 + phi - wedgeDip(kinks)),
                        "i2 = (135° + 3 φ / 2 − θ − β) / 2",
                        "(135° + 3 · {2}° / 2 − {0}° − {1}°) / 2",
                        kinks.above(),
                        beta,
                        phi);
    }

    private double wedgeDip(Kinks kinks) {
        return (kinks.above() + beta + kinks.rock().omega()) / 2;
    }

    /**
     * From a crack at x down to the contact, with the interface there. A shallow contact is reached by the crack alone.
     */
    private Optional<Mechanism> wedge(Site site, double factor, double x) {
        Kinks kinks = Kinks.design(site.wall(), contact, factor);
        double crack = kinks.rock().crackDepth(site.wall().gamma());
        Point head = site.under(x, crack);
        double over = head.y() - level(x);
        if (over <= 1e-6 * site.wall().height()) {
            return Optional.of(new Mechanism(new Point(x, level(x)))).filter(any -> over + crack > 0);
        }
        double dip = wedgeDip(kinks);
        double foot = x - over / (Degrees.tan(dip) - Degrees.tan(beta));
        return dip > beta && dip < 90
                ? Optional.of(new Mechanism(head)
                        .slide(new Point(foot, level(foot)), Mechanism.Bed.ROCK)
                        .part(dip + 90 - kinks.rock().phi(), crack))
                : Optional.empty();
    }

    /** The numbers are the place of the crack, that of the exit, and the lean of the passive wedge's back. */
    private Trial belowToe(Site site, double factor, double size) {
        ShearStrength design = site.wall().rock().reduced(factor);
        double rise = Degrees.tan(design.epsilon());
        Function<double[], Trial> family =
                numbers -> wedge(site, factor, site.wall().crest().x() + numbers[0] * size)
                        .filter(any -> rise + Degrees.tan(beta) > 0.01)
                        .map(mechanism -> {
                            Point exit = site.under(-Math.abs(numbers[1]) * depth, 0);
                            double foot = (depth + rise * exit.x()) / (rise + Degrees.tan(beta));
                            mechanism
                                    .slide(new Point(foot, level(foot)), Mechanism.Bed.of(contact))
                                    .part(design.epsilon() + numbers[2], 0)
                                    .slide(new Point(exit.x(), 0), Mechanism.Bed.ROCK);
                            return POLYGON.trial(site.massif(), mechanism, factor);
                        })
                        .orElse(Trial.NONE);
        double[] start = Stream.of(0.1, 0.4, 0.8, 1.5)
                .flatMap(a -> Stream.of(0.1, 1.0, 2.5).map(exit -> new double[] {a, exit, 15}))
                .min(Comparator.comparingDouble(numbers -> family.apply(numbers).reserve()))
                .orElseThrow();
        return Descent.improve(family, start, new double[] {0.1, 0.3, 10}, MOVES);
    }

    private double level(double x) {
        return x * Degrees.tan(beta) - depth;
    }
}
