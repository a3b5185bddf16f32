package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Crack;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Vnimi;

/** A sliding mass cut into blocks, from the top down. It knows no factor of safety. */
public record Prism(Massif massif, List<Point> nodes, List<Block> blocks, List<Border> borders) {
    /** How far a face may stray out of the ground, as a share of its length. */
    private static final double STRAY = 1e-4;
    /** How far an interface may run in impenetrable rock, under a contact that was drawn a little low. */
    private static final double HARD_ALLOWED = 0.02;

    /** @param load all else that is known: loads, ponded water, inertia, and water in the cracks on both sides */
    public record Block(double weight, Force load, Face base) {}

    /**
     * The side of a block at a node: an interface up to a knee, then a crack up to the ground.
     *
     * @param overburden the weight over the interface, signed as in a {@link Cut}
     * @param crackWater the thrust of water in the crack
     */
    public record Border(Face face, Point knee, double station, double overburden, double crackWater) {}

    /** Empty if the mechanism leaves the ground, cuts impenetrable rock, or has interfaces that cross. */
    public static Optional<Prism> of(Massif massif, Mechanism mechanism) {
        List<Point> nodes = mechanism.nodes();
        List<Border> borders = new ArrayList<>(List.of(head(massif, nodes.get(0))));
        List<Block> blocks = new ArrayList<>();
        for (int i = 1; i < nodes.size(); i++) {
            Point upper = nodes.get(i - 1);
            Point lower = nodes.get(i);
            Cut base = massif.cut(lower, upper, 1);
            Mechanism.Bed bed = mechanism.beds().get(i - 1);
            if (upper.x() - lower.x() <= massif.hair()
                    || base.inside() < base.length() * (1 - STRAY) - 1000 * massif.hair()
                    || bed.contact().isEmpty() && base.hard() > STRAY * base.length()) {
                return Optional.empty();
            }
            Optional<Border> next = i + 1 < nodes.size()
                    ? border(massif, lower, mechanism.sides().get(i - 1))
                    : Optional.of(new Border(open(90), lower, massif.ground().station(lower), 0, 0));
            if (next.isEmpty() || next.get().station() > borders.get(i - 1).station() + massif.hair()) {
                return Optional.empty();
            }
            borders.add(next.get());
            double water = bed.boundary()
                    ? Math.max(base.water(), massif.cut(lower, upper, -1).water())
                    : base.water();
            Face face = new Face(
                    new Force(upper.x() - lower.x(), upper.y() - lower.y()).times(1 / base.length()),
                    base.length(),
                    bed.contact().isPresent() ? bed.contact().get().c() * base.length() : base.cohesion(),
                    bed.contact().isPresent() ? bed.contact().get().tan() : base.tanByStress(),
                    water);
            blocks.add(block(massif, face, base.overburden(), borders.get(i - 1), borders.get(i)));
        }
        Prism prism = new Prism(massif, nodes, blocks, borders);
        return prism.weight() > 0 ? Optional.of(prism) : Optional.empty();
    }

    public double weight() {
        double sum = 0;
        for (Block block : blocks) {
            sum += block.weight();
        }
        return sum;
    }

    /** The top of the crack, or the head itself. */
    public Point entry() {
        return massif.ground().at(borders.get(0).station());
    }

    public Point exit() {
        return nodes.get(nodes.size() - 1);
    }

    private static Block block(Massif massif, Face base, double overBase, Border upper, Border lower) {
        double weight = overBase + upper.overburden() - lower.overburden();
        SectionSnapshot section = massif.section();
        return new Block(
                weight,
                massif.surcharge()
                        .upTo(upper.station())
                        .minus(massif.surcharge().upTo(lower.station()))
                        .plus(new Force(
                                lower.crackWater() - upper.crackWater() - section.kh() * weight,
                                -section.kv() * weight)),
                base);
    }

    /** A drawn crack may hold more water than the piezometric line puts in it. */
    private static Border head(Massif massif, Point head) {
        double station = massif.ground().station(head.x());
        Point top = new Point(head.x(), massif.ground().at(station).y());
        double filled = Math.min(
                Math.max(0, top.y() - head.y()),
                massif.section().crack().map(Crack::waterDepth).orElse(0.0));
        double gamma = massif.section().water().isEmpty()
                ? Vnimi.WATER
                : massif.section().water().get(0).gamma();
        return new Border(
                open(90), head, station, 0, Math.max(crackWater(massif, head, top), gamma * filled * filled / 2));
    }

    private static double crackWater(Massif massif, Point foot, Point top) {
        return top.y() - foot.y() > massif.hair()
                ? massif.cut(foot, new Point(foot.x(), top.y()), 1).water()
                : 0;
    }

    private static Optional<Border> border(Massif massif, Point node, Mechanism.Side side) {
        GroundLine ground = massif.ground();
        if (side.psi() <= 0 || side.psi() >= 180) {
            return Optional.empty();
        }
        if (ground.level(node.x()) - node.y() <= side.crack() + massif.hair()) {
            double station = ground.station(node.x());
            return Optional.of(
                    new Border(open(side.psi()), node, station, 0, crackWater(massif, node, ground.at(station))));
        }
        OptionalDouble station = ground.pierced(new Point(node.x(), node.y() + side.crack()), side.psi());
        if (station.isEmpty()) {
            return Optional.empty();
        }
        Point top = ground.at(station.getAsDouble());
        Point knee = new Point(side.psi() == 90 ? node.x() : top.x(), top.y() - side.crack());
        Cut cut = massif.cut(node, knee, 1);
        return cut.hard() > HARD_ALLOWED && side.psi() != 90
                ? Optional.empty()
                : Optional.of(new Border(
                        new Face(
                                open(side.psi()).along(), cut.length(), cut.cohesion(), cut.tanByLength(), cut.water()),
                        knee,
                        station.getAsDouble(),
                        cut.overburden(),
                        crackWater(massif, knee, top)));
    }

    private static Face open(double psi) {
        return new Face(new Force(Degrees.cos(psi), Degrees.sin(psi)), 0, 0, 0, 0);
    }
}
