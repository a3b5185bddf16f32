package org.scarp.mechanics.vnimi.schemes;

import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.blocks.Descent;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Trial;

/**
 * Clause 5.2.1: a crack H90, a straight part at ω, and an arc that meets the ground at ε. It comes out at the toe, and
 * in weak rock also in the floor.
 */
public record Homogeneous(Solver solver, int chords) implements Scheme {
    public static final Homogeneous BY_POLYGON = new Homogeneous(new ForcePolygon(), 8);
    /** The rules try the floor below 13°. The margin keeps the answer from jumping as the design angle passes that. */
    private static final double FLOOR_PHI = 18;

    private static final int STEPS = 16;
    private static final int MOVES = 60;
    /** The bulge of the thin slab that stands for ravelling. */
    private static final double SKIN = 0.25;

    @Override
    public Trial worst(Site site, double factor) {
        Wall wall = site.wall();
        ShearStrength design = wall.rock().reduced(factor);
        double crack = design.crackDepth(wall.gamma());
        double height = wall.height();
        double crest = wall.crest().x();
        Trial worst = Trial.NONE;
        if (height > crack) {
            double least = Math.max(crest, (height - crack) * Degrees.cot(design.omega()) * (1 + 1e-9));
            DoubleFunction<Trial> toe = root -> trial(
                    site,
                    factor,
                    site.under(least + root * root * height, crack),
                    Site.TOE,
                    wall.alpha() - design.epsilon());
            worst = Trial.worst(toe, 0, Math.sqrt(0.8), STEPS);
            if (worst.prism()
                    .filter(prism -> prism.entry().x() > least + 0.79 * height)
                    .isPresent()) {
                worst = worst.or(Trial.worst(toe, Math.sqrt(0.8), Math.sqrt(3), STEPS));
            }
        }
        if (design.phi() < FLOOR_PHI && wall.alpha() < design.epsilon()) {
            worst = worst.or(throughFloor(site, factor, crack, design.epsilon()));
        }
        if (design.c() == 0) {
            Mechanism skin =
                    new Mechanism(wall.crest()).arc(wall.alpha() + SKIN, Site.TOE, chords, point -> design.phi());
            worst = worst.or(solver.trial(site.massif(), skin, factor));
        }
        return worst;
    }

    /** The surface from a head to an exit, where its tangent should have a dip. */
    public Trial trial(Site site, double factor, Point head, Point exit, double exitDip) {
        ShearStrength design = site.wall().rock().reduced(factor);
        double steep = Degrees.tan(design.omega());
        double chord = Degrees.tan((design.omega() + exitDip) / 2);
        double over = head.y() - exit.y() - chord * (head.x() - exit.x());
        Mechanism mechanism = new Mechanism(head);
        if (over > 1e-7 * site.wall().height()) {
            double run = over / (steep - chord);
            if (!(run > 0 && run < head.x() - exit.x() + 1e-7 * site.wall().height())) {
                return Trial.NONE;
            }
            if (head.x() - run - exit.x() < 1e-6 * site.wall().height()) {
                return solver.trial(site.massif(), mechanism.slide(exit, Mechanism.Bed.ROCK), factor);
            }
            mechanism
                    .slide(new Point(head.x() - run, head.y() - run * steep), Mechanism.Bed.ROCK)
                    .part(design.omega() + 90 - design.phi(), 0);
        }
        return head.x() > exit.x()
                ? solver.trial(
                        site.massif(), mechanism.arc(design.omega(), exit, chords, point -> design.phi()), factor)
                : Trial.NONE;
    }

    private Trial throughFloor(Site site, double factor, double crack, double epsilon) {
        double height = site.wall().height();
        Function<double[], Trial> family = shares -> trial(
                site,
                factor,
                site.under(site.wall().crest().x() + Math.min(3, Math.abs(shares[0])) * height, crack),
                new Point(-Math.min(3, Math.abs(shares[1])) * height, 0),
                -epsilon);
        double[] start = Stream.of(0.1, 0.5, 1.5)
                .map(share -> new double[] {share + 0.2, share})
                .min(Comparator.comparingDouble(shares -> family.apply(shares).reserve()))
                .orElseThrow();
        return Descent.improve(family, start, new double[] {0.15, 0.15}, MOVES);
    }
}
