package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * Schemes IV to VII: an upper block thrusts along its plane on a lower one, which rises from the toe to a node. The
 * node is searched for, and so is the dip of the lower plane where it shears across the beds.
 */
public final class TwoBlocks implements Mechanism {
    private static final Term NODE = Term.metres("xN", "xN", Messages.NODE);
    private static final Term WEIGHT = Term.force("P1", Messages.LOWER_WEIGHT);
    private static final Term THRUST = Term.force("E", Messages.THRUST);
    private static final Term FACTOR = Term.factor("F", "F", Messages.LEAST_FACTOR);
    /** The node is at the fourth power of an even scale, since the worst slab may be infinitely thin. */
    private static final double FIRST_NODE = 0.02;

    private static final int NODE_STEPS = 40;
    private static final int DIP_STEPS = 15;
    /** How far behind the crest a node on a flat plane is looked for, in heights. */
    private static final double FARTHEST = 10;
    /** A slab is drawn with its node at least this far from the toe, in heights. */
    private static final double NEAREST_DRAWN = 0.04;

    private final Scheme scheme;
    private final double alpha;
    private final double gamma;
    private final Plane upper;
    private final ShearStrength lowerStrength;
    private final OptionalDouble lowerDip;

    private TwoBlocks(
            Scheme scheme, double alpha, double gamma, Plane upper, ShearStrength strength, OptionalDouble dip) {
        this.scheme = scheme;
        this.alpha = alpha;
        this.gamma = gamma;
        this.upper = upper;
        lowerStrength = strength;
        lowerDip = dip;
    }

    /** IV and V: the lower plane shears the mass. */
    public static TwoBlocks acrossBeds(double alpha, Mass mass, Plane upper) {
        return new TwoBlocks(
                upper.dip() > alpha ? Scheme.V : Scheme.IV,
                alpha,
                mass.gamma(),
                upper,
                mass.strength(),
                OptionalDouble.empty());
    }

    /** VI and VII: the lower plane is a second set. */
    public static TwoBlocks onTwoSets(double alpha, double gamma, Plane upper, Plane lower) {
        return new TwoBlocks(
                upper.dip() > alpha ? Scheme.VII : Scheme.VI,
                alpha,
                gamma,
                upper,
                lower.strength(),
                OptionalDouble.of(lower.dip()));
    }

    /** X where its surface does not form: the upper plane shears the mass at 45° + ρ/2. */
    static TwoBlocks onBedding(double alpha, Mass mass, Plane bedding) {
        return new TwoBlocks(
                Scheme.X,
                alpha,
                mass.gamma(),
                new Plane(mass.strength().omega(), mass.strength()),
                bedding.strength(),
                OptionalDouble.of(bedding.dip()));
    }

    @Override
    public Scheme scheme() {
        return scheme;
    }

    @Override
    public double limitHeight() {
        return Mechanism.firstFailure(height -> worst(height).least().value());
    }

    @Override
    public boolean holds(double height) {
        return worst(height).least().value() >= 1;
    }

    @Override
    public void explain(Working working, double limit) {
        Reference source = Tsniis.SUBSTITUTE;
        if (scheme == Scheme.X) {
            working.warn(Messages.NO_CIRCLE);
        }
        // Just past the limit, since the coefficient may jump there.
        Worst worst = worst(limit * (1 + 1e-6));
        if (limit > 0 && Double.isFinite(worst.least().value())) {
            Blocks blocks = worst.blocks();
            double node = blocks.node(worst.least().at());
            if (upper.slides()) {
                upper.explainHeldDepth(working, gamma, Plane.DIP, source);
            }
            working.step(Plane.LOWER_DIP, "", blocks.dip, source);
            working.step(NODE, "", node, source);
            working.step(WEIGHT, "γ A1", blocks.weight(node), source);
            working.step(THRUST, "γ sin(β − ρj) / cos ρj · ∫ (t − h′) dx", blocks.thrust(node), source);
            working.step(
                    FACTOR,
                    "(C1 L1 + (P1 cos δ + E sin(β − δ)) tan ρ1) / (P1 sin δ + E cos(β − δ))",
                    worst.least().value(),
                    source,
                    "({0} · {1} + ({2} · cos {3}° + {4} · sin {5}°) · tan {6}°) / ({2} · sin {3}° + {4} · cos {5}°)",
                    lowerStrength.c(),
                    node / blocks.cos,
                    blocks.weight(node),
                    blocks.dip,
                    blocks.thrust(node),
                    upper.dip() - blocks.dip,
                    lowerStrength.phi());
        }
        working.step(Term.LIMIT_HEIGHT, "H(min F = 1)", limit, source);
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        if (lowerDip.isEmpty() && limit > 0 && Double.isFinite(limit)) {
            working.value(Plane.LOWER_DIP, worst(limit).blocks().dip);
        }
    }

    @Override
    public Optional<Slip> slip(double height) {
        Worst worst = worst(height);
        if (Double.isInfinite(worst.least().value())) {
            return Optional.empty();
        }
        Blocks blocks = worst.blocks();
        double x = Math.max(blocks.node(worst.least().at()), Math.min(NEAREST_DRAWN * height, blocks.farthest));
        Point node = new Point(x, x * blocks.tan);
        double crack = blocks.crack(x);
        Point foot = new Point(crack, node.y() + (crack - x) * blocks.upperTan);
        boolean two = crack > x + 1e-6 * height;
        List<Slip.Joint> joints = new ArrayList<>();
        if (lowerDip.isPresent()) {
            joints.add(new Slip.Joint(Plane.LOWER_DIP, new Plane(blocks.dip, lowerStrength), Slip.TOE, node));
        }
        if (two && scheme != Scheme.X) {
            joints.add(new Slip.Joint(Plane.DIP, upper, node, foot));
        }
        return Optional.of(new Slip(
                blocks.face,
                two ? List.of(Slip.TOE, node, foot) : List.of(Slip.TOE, node),
                blocks.face.over(two ? foot : node),
                Optional.of(node).filter(boundary -> two),
                joints));
    }

    private record Worst(Blocks blocks, Limits.Least least) {}

    private Worst worst(double height) {
        Face face = new Face(height, alpha);
        Blocks blocks = new Blocks(
                face,
                lowerDip.orElseGet(() -> Limits.minimum(
                                dip -> new Blocks(face, dip).least().value(),
                                0,
                                Math.min(alpha, upper.dip()),
                                DIP_STEPS)
                        .at()));
        return new Worst(blocks, blocks.least());
    }

    /** The two blocks for one height and one lower plane, as functions of the node's x. */
    private final class Blocks {
        private final Face face;
        private final double dip;
        private final double sin;
        private final double cos;
        private final double tan;
        private final double turnSin;
        private final double turnCos;
        private final double farthest;
        private final double upperTan = Degrees.tan(upper.dip());
        private final double friction = lowerStrength.tan();
        private final double held = upper.heldDepth(gamma);
        private final double push = gamma
                * Degrees.sin(upper.dip() - upper.strength().phi())
                / Degrees.cos(upper.strength().phi());

        Blocks(Face face, double dip) {
            this.face = face;
            this.dip = dip;
            sin = Degrees.sin(dip);
            cos = Degrees.cos(dip);
            tan = sin / cos;
            turnSin = Degrees.sin(upper.dip() - dip);
            turnCos = Degrees.cos(upper.dip() - dip);
            farthest = Math.min(face.crest() + FARTHEST * face.height(), face.height() / Math.max(tan, 1e-9));
        }

        Limits.Least least() {
            return dip < alpha - 1e-9
                    ? Limits.minimum(scale -> factor(node(scale)), FIRST_NODE, 1, NODE_STEPS)
                    : new Limits.Least(1, Double.POSITIVE_INFINITY);
        }

        double node(double scale) {
            return farthest * scale * scale * scale * scale;
        }

        double weight(double node) {
            return gamma * (face.area(node) - node * node * tan / 2);
        }

        /** The x of the last place where the rock over the upper plane is as deep as that plane holds. */
        double crack(double node) {
            double behindCrest = node + (face.height() - held - node * tan) / upperTan;
            if (behindCrest >= Math.max(node, face.crest())) {
                return behindCrest;
            }
            double excess = face.level(node) - node * tan - held;
            double thinning = upperTan - face.height() / face.crest();
            return excess > 0 && thinning > 0 ? Math.min(face.crest(), node + excess / thinning) : node;
        }

        /** Where the beds are flatter than the face, the thin rock next to the node holds back the rest. */
        double thrust(double node) {
            double width = crack(node) - node;
            if (width <= 0) {
                return 0;
            }
            double area = face.area(node + width) - face.area(node) - width * (node * tan + width * upperTan / 2);
            return push * Math.max(0, area - held * width);
        }

        private double factor(double node) {
            double weight = weight(node);
            double thrust = thrust(node);
            double driving = weight * sin + thrust * turnCos;
            return driving > 0
                    ? (lowerStrength.c() * node / cos + (weight * cos + thrust * turnSin) * friction) / driving
                    : Double.POSITIVE_INFINITY;
        }
    }
}
