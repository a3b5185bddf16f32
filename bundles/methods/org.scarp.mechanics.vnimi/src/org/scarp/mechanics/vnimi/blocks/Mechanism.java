package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;

/** A slip surface from its head down to its exit, with an interface at each inner node. A crack rises from the head. */
public final class Mechanism {
    private final List<Point> nodes = new ArrayList<>();
    private final List<Bed> beds = new ArrayList<>();
    private final List<Side> sides = new ArrayList<>();

    /**
     * What a base lies on.
     *
     * @param contact its own strength, in place of that of the rock above it
     * @param boundary whether the water under it may press harder than that above
     */
    public record Bed(Optional<ShearStrength> contact, boolean boundary) {
        public static final Bed ROCK = new Bed(Optional.empty(), false);

        public static Bed of(ShearStrength contact) {
            return new Bed(Optional.of(contact), false);
        }
    }

    /** An interface that rises at ψ from +x, up to a depth from which it is a vertical crack. */
    record Side(double psi, double crack) {}

    public Mechanism(Point head) {
        nodes.add(head);
    }

    /** Adds a block with a straight base. */
    public Mechanism slide(Point to, Bed bed) {
        nodes.add(to);
        beds.add(bed);
        return this;
    }

    /** Adds an interface at the last node. */
    public Mechanism part(double psi, double crack) {
        sides.add(new Side(psi, crack));
        return this;
    }

    /**
     * Adds blocks on an arc through the rock, parted along the second family of slip lines.
     *
     * @param dip that of the tangent at the last node
     * @param phi the design friction angle at a point
     */
    public Mechanism arc(double dip, Point to, int chords, ToDoubleFunction<Point> phi) {
        Point from = last();
        double turn = 2 * (dip - dip(from, to));
        List<Point> arc = Fisenko.arc(from, dip, to, chords);
        for (int i = 1; i <= chords; i++) {
            slide(arc.get(i), Bed.ROCK);
            if (i < chords) {
                part(dip - turn * i / chords + 90 - phi.applyAsDouble(arc.get(i)), 0);
            }
        }
        return this;
    }

    /** The same surface under vertical slices. */
    public Mechanism upright() {
        sides.replaceAll(side -> new Side(90, 0));
        return this;
    }

    /** The inclination of a line that rises from its lower point into the mass. */
    public static double dip(Point upper, Point lower) {
        return Math.toDegrees(Math.atan2(upper.y() - lower.y(), upper.x() - lower.x()));
    }

    public Point last() {
        return nodes.get(nodes.size() - 1);
    }

    List<Point> nodes() {
        return nodes;
    }

    List<Bed> beds() {
        return beds;
    }

    List<Side> sides() {
        return sides;
    }
}
