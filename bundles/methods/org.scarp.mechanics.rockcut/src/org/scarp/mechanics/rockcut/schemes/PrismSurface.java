package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * The slip surface of appendix 4: an arc from the toe, a straight part at 45° + ρ/2, and a tension crack.
 *
 * @param shape the rock for which it is built
 * @param nodes from the toe to the foot of the crack
 */
record PrismSurface(Face face, Mass shape, double width, Point node, List<Point> nodes) {
    private static final int ARC_SLICES = 200;
    private static final int STRAIGHT_SLICES = 10;
    /** The unit weight of water in the guidelines, 1 tf/m³. */
    private static final double WATER = Unit.TF_PER_M3.size();

    /** Empty where the slope is too low or too flat for a prism. */
    static Optional<PrismSurface> of(Face face, Mass shape) {
        ShearStrength strength = shape.strength();
        double width = Fisenko.prismWidth(face.height(), face.alpha(), strength, shape.gamma());
        if (face.alpha() <= strength.phi() || width <= 1e-9 * face.height()) {
            return Optional.empty();
        }
        double x = face.crest() + width / 2;
        Point node = new Point(x, x * Degrees.tan((face.alpha() + strength.phi()) / 2));
        List<Point> nodes = new ArrayList<>(Fisenko.arc(node, strength.omega(), Slip.TOE, ARC_SLICES));
        Collections.reverse(nodes);
        double rise = face.height() - shape.crackDepth() - node.y();
        for (int i = 1; i <= STRAIGHT_SLICES; i++) {
            nodes.add(new Point(x + width / 2 * i / STRAIGHT_SLICES, node.y() + rise * i / STRAIGHT_SLICES));
        }
        return Optional.of(new PrismSurface(face, shape, width, node, nodes));
    }

    double radius() {
        ShearStrength strength = shape.strength();
        return node.x() / (Degrees.sin(strength.omega()) - Degrees.sin(face.alpha() - strength.epsilon()));
    }

    /** The inclination of the surface, in degrees. */
    double inclination(double x) {
        ShearStrength strength = shape.strength();
        return x >= node.x()
                ? strength.omega()
                : Degrees.asin(Degrees.sin(face.alpha() - strength.epsilon()) + x / radius());
    }

    /**
     * Sums over vertical slices.
     *
     * @param normal Σ N, less the water's share
     * @param uplift that share, by formula (1); it leaves no slice a negative N
     */
    record Forces(double weight, double normal, double uplift, double driving, double length) {
        double resisting(ShearStrength strength) {
            return strength.tan() * normal + strength.c() * length;
        }

        double factor(ShearStrength strength) {
            return driving > 0 ? resisting(strength) / driving : Double.POSITIVE_INFINITY;
        }
    }

    /** On any base under this face. The water table is level at a depth below the top, and then follows the face. */
    Forces forces(List<Point> base, Optional<Double> waterDepth) {
        double table = waterDepth.map(depth -> face.height() - depth).orElse(Double.NEGATIVE_INFINITY);
        double total = 0;
        double normal = 0;
        double uplift = 0;
        double driving = 0;
        double length = 0;
        for (int i = 1; i < base.size(); i++) {
            Point from = base.get(i - 1);
            Point to = base.get(i);
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double along = Math.sqrt(dx * dx + dy * dy);
            if (along > 0) {
                double weight = shape.gamma() * face.areaOver(from, to);
                double head = Math.min(table, face.level(from.x() + dx / 2)) - from.y() - dy / 2;
                double water = Math.min(weight * dx / along, WATER * Math.max(0, head) * along);
                total += weight;
                normal += weight * dx / along - water;
                uplift += water;
                driving += weight * dy / along;
                length += along;
            }
        }
        return new Forces(total, normal, uplift, driving, length);
    }
}
