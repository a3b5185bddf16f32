package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;

/**
 * Fisenko's surface with all its proportions free: a crack, a straight part and an arc. The numbers are the stations of
 * exit and entry, the dip at the head above that of the chord, the straight share, and the share of H90 that is
 * cracked.
 */
record Arcs(Massif massif, double factor) implements Family {
    private static final int CHORDS = 8;
    private static final double STEEPEST = 88;
    private static final double LEAST_BULGE = 0.5;

    @Override
    public Optional<Mechanism> mechanism(double[] numbers) {
        Point exit = massif.ground().at(numbers[0]);
        Point entry = massif.ground().at(numbers[1]);
        Point head = new Point(entry.x(), entry.y() - crack(massif, entry.x(), factor, numbers[4]));
        double dip = Mechanism.dip(head, exit) + Math.max(LEAST_BULGE, numbers[2]);
        if (head.x() <= exit.x() || dip > STEEPEST) {
            return Optional.empty();
        }
        Mechanism mechanism = new Mechanism(head);
        double run = Math.min(0.8, numbers[3]) * (head.x() - exit.x());
        if (numbers[3] > 0.01) {
            Point knee = new Point(head.x() - run, head.y() - run * Degrees.tan(dip));
            mechanism.slide(knee, Mechanism.Bed.ROCK).part(dip + 90 - phi(knee), 0);
        }
        return Optional.of(mechanism.arc(dip, exit, CHORDS, this::phi));
    }

    @Override
    public List<double[]> seeds(Landmarks marks) {
        List<double[]> seeds = new ArrayList<>();
        for (double exit : marks.exits) {
            for (double entry : marks.entries(exit)) {
                seeds.add(new double[] {exit, entry, 6, 0.1, 1});
                seeds.add(new double[] {exit, entry, 22, 0.1, 1});
                seeds.add(new double[] {exit, entry, 40, 0.1, 0});
            }
        }
        return seeds;
    }

    @Override
    public double[] steps(double[] seed) {
        double size = 0.08 * (seed[1] - seed[0]);
        return new double[] {size, -size, 6, 0.1, seed[4] > 0 ? -0.3 : 0.3};
    }

    /** The drawn crack, or else a share of H90. */
    static double crack(Massif massif, double x, double factor, double share) {
        return massif.section().crack().isPresent()
                ? massif.section().crack().get().depth()
                : Math.max(0, Math.min(1, share)) * massif.crackDepth(x, factor);
    }

    private double phi(Point point) {
        return massif.strength(point, 1).reduced(factor).phi();
    }
}
