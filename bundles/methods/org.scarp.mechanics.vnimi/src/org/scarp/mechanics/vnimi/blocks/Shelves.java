package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;

/**
 * Mechanisms whose middle part follows a weak line from A down to B. An active wedge or a crack rises from A, and an
 * arc leads from B to the exit, unless the line crops out. The numbers are the station of the exit, the x of B and of
 * A, the dip of the wedge, the turns of the interfaces at A and B from the slip lines, and the bulge of the arc.
 */
record Shelves(Massif massif, double factor, Guide guide, boolean cropsOut) implements Family {
    private static final int CHORDS = 4;
    private static final int STEPS = 6;
    private static final double[] EXIT_DIPS = {-35, -15, 5, 25};
    private static final double STEEPEST = 88;

    /** One family through the rock, and one more if the line crops out at its lower end. */
    static Stream<Family> of(Massif massif, double factor, Guide guide) {
        Point end = guide.at(guide.line().firstX());
        GroundLine ground = massif.ground();
        return (ground.at(ground.station(end)).distanceTo(end) < Guide.NEAR ? Stream.of(false, true) : Stream.of(false))
                .map(cropsOut -> new Shelves(massif, factor, guide, cropsOut));
    }

    @Override
    public Optional<Mechanism> mechanism(double[] numbers) {
        GroundLine ground = massif.ground();
        Point lower = guide.at(cropsOut ? guide.line().firstX() : numbers[1]);
        Point upper = guide.at(numbers[2]);
        if (upper.x() - lower.x() < 1000 * massif.hair()) {
            return Optional.empty();
        }
        double crack = Arcs.crack(massif, upper.x(), factor, 1);
        double upperPsi = 90;
        Mechanism mechanism = new Mechanism(upper);
        if (ground.level(upper.x()) - upper.y() > crack + Guide.NEAR) {
            OptionalDouble entry = numbers[3] > 0 && numbers[3] < STEEPEST
                    ? ground.pierced(new Point(upper.x(), upper.y() + crack), numbers[3])
                    : OptionalDouble.empty();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            Point top = ground.at(entry.getAsDouble());
            Point head = new Point(top.x(), top.y() - crack);
            upperPsi = numbers[3] + 90 - phi(new Point(upper.x(), (upper.y() + head.y()) / 2)) + numbers[4];
            mechanism = new Mechanism(head).slide(upper, Mechanism.Bed.ROCK).part(upperPsi, crack);
        }
        Point exit = ground.at(numbers[0]);
        double dip = Mechanism.dip(lower, exit) + Math.max(0, numbers[6]);
        double lowerPsi = cropsOut ? 90 : dip + 90 - phi(lower) + numbers[5];
        follow(mechanism, upper, upperPsi, lower, lowerPsi);
        return Optional.of(cropsOut ? mechanism : mechanism.part(lowerPsi, 0).arc(dip, exit, CHORDS, this::phi));
    }

    @Override
    public List<double[]> seeds(Landmarks marks) {
        List<double[]> seeds = new ArrayList<>();
        if (cropsOut) {
            seed(
                    seeds,
                    marks,
                    massif.ground().station(guide.at(guide.line().firstX())),
                    guide.line().firstX());
            return seeds;
        }
        for (double exit : marks.exits) {
            for (double dip : EXIT_DIPS) {
                guide.met(massif.ground().at(exit), dip).ifPresent(lower -> seed(seeds, marks, exit, lower));
            }
        }
        return seeds;
    }

    @Override
    public double[] steps(double[] seed) {
        double size = 0.08 * (seed[2] - massif.ground().at(seed[0]).x());
        double free = cropsOut ? 0 : 1;
        return new double[] {free * size, free * size, -size, 6, -8, free * 8, free * 5};
    }

    private void seed(List<double[]> seeds, Landmarks marks, double exit, double lower) {
        double end = Math.min(
                guide.line().lastX(),
                DoubleStream.of(marks.entries(exit))
                        .map(entry -> massif.ground().at(entry).x())
                        .max()
                        .orElse(lower));
        int steps = cropsOut ? 4 * STEPS : STEPS;
        for (int i = 1; i <= steps && end > lower; i++) {
            double upper = lower + (end - lower) * i / steps;
            double level = (guide.at(upper).y() + massif.ground().level(upper)) / 2;
            double dip = Math.max(
                    43 + phi(new Point(upper, level)) / 2, Mechanism.dip(guide.at(upper), guide.at(lower)) + 15);
            seeds.add(new double[] {exit, lower, upper, Math.min(80, dip), -5, 5, 2});
        }
    }

    /** Interfaces at the bends of the line lean between those at its two ends, so that none cross. */
    private void follow(Mechanism mechanism, Point upper, double upperPsi, Point lower, double lowerPsi) {
        List<Point> line = guide.line().points();
        double margin = 1000 * massif.hair();
        for (int i = line.size() - 1; i >= 0; i--) {
            Point bend = line.get(i);
            if (bend.x() < upper.x() - margin && bend.x() > lower.x() + margin) {
                double share = (bend.x() - lower.x()) / (upper.x() - lower.x());
                mechanism
                        .slide(bend, guide.bed())
                        .part(
                                90 - Degrees.atan(share * Degrees.cot(upperPsi) + (1 - share) * Degrees.cot(lowerPsi)),
                                0);
            }
        }
        mechanism.slide(lower, guide.bed());
    }

    private double phi(Point point) {
        return massif.strength(point, 1).reduced(factor).phi();
    }
}
