package org.scarp.mechanics.rockcut.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Limits;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * Scheme X (appendix 5): the surface of scheme IX at its limit height, cut short by a bedding plane that comes out on
 * the face. The active prism over the surface thrusts on the passive prism over the bedding.
 */
public final class BeddedSlide implements Mechanism {
    public static final Term ISOTROPIC = Term.metres("H0", "H0", Messages.ISOTROPIC_HEIGHT);
    private static final Term TURN = Term.degrees("theta", "θ", Messages.TURN);
    private static final Term DRIVING = Term.force("T", Messages.ACTIVE_DRIVING);
    private static final Term RESISTING = Term.force("Ra", Messages.ACTIVE_RESISTING);
    private static final Term WEIGHT = Term.force("P1", Messages.PASSIVE_WEIGHT);
    private static final Term HOLDING = Term.force("U", Messages.HOLDING);
    private static final Term FACTOR = Term.factor("K", "K", Messages.COEFFICIENT);
    private static final int BEDDING_SLICES = 20;
    /** The toe itself is a trivial root, so the scan stops short of it. */
    private static final double LOWEST = 0.999;

    private static final double SCAN_RATIO = 1.04;
    private static final double NEAR_FRICTION = 10;

    private final CircularSlide circle;
    private final Plane bedding;
    private final double isotropic;
    private final Optional<PrismSurface> surface;

    private BeddedSlide(CircularSlide circle, Plane bedding, double isotropic) {
        this.circle = circle;
        this.bedding = bedding;
        this.isotropic = isotropic;
        surface = isotropic > 0 ? circle.surface(isotropic) : Optional.empty();
    }

    /**
     * As the face nears the friction angle, H0 grows without bound, and a surface built for it is far from the worst
     * one for a low slope on weak beds. There a plane active prism is tried too.
     *
     * @param isotropic the limit height of the circle, which several sets share
     */
    public static Mechanism of(CircularSlide circle, double isotropic, Plane bedding) {
        Mechanism plane = TwoBlocks.onBedding(circle.alpha(), circle.mass(), bedding);
        if (Double.isInfinite(isotropic)) {
            return plane;
        }
        Mechanism curved = new BeddedSlide(circle, bedding, isotropic);
        boolean near = circle.alpha() < circle.mass().strength().phi() + NEAR_FRICTION;
        return near && isotropic > 0 && !plane.holds(curved.limitHeight()) ? plane : curved;
    }

    @Override
    public Scheme scheme() {
        return Scheme.X;
    }

    @Override
    public Optional<Double> waterDepth() {
        return circle.waterDepth();
    }

    @Override
    public double limitHeight() {
        return isotropic == 0
                ? 0
                : Limits.firstFailure(
                                height -> prisms(height)
                                        .map(prisms -> prisms.factor() - 1)
                                        .orElse(Double.POSITIVE_INFINITY),
                                Math.min(0.01, isotropic / 100),
                                LOWEST * isotropic,
                                SCAN_RATIO)
                        .orElse(isotropic);
    }

    @Override
    public void explain(Working working, double limit) {
        Reference source = Tsniis.appendix(5);
        working.step(ISOTROPIC, "H(Ky = 1)", isotropic, Tsniis.appendix(4));
        if (limit == isotropic) {
            working.note(Messages.BEDDING_HOLDS);
        }
        atOrPast(limit).ifPresent(prisms -> {
            ShearStrength joint = bedding.strength();
            double resisting = prisms.active.resisting(circle.mass().strength());
            working.step(TURN, "", prisms.turn, source);
            working.step(DRIVING, "Σ Pi sin αi", prisms.active.driving(), source);
            working.step(RESISTING, "tan ρ · Σ Ni + Cm La", resisting, source);
            working.step(WEIGHT, "", prisms.passive.weight(), source);
            working.step(
                    HOLDING,
                    "N1 tan ρj + Cj Ly + Ra cos θ + (T − Ra) sin θ tan ρj",
                    prisms.holding(),
                    source,
                    "{0} · tan {1}° + {2} · {3} + {4} · cos {5}° + ({6} − {4}) · sin {5}° · tan {1}°",
                    prisms.passive.normal(),
                    joint.phi(),
                    joint.c(),
                    prisms.passive.length(),
                    resisting,
                    prisms.turn,
                    prisms.active.driving());
            boolean intoHill = bedding.dip() < 0;
            working.step(
                    FACTOR,
                    intoHill ? "(U + P1 sin |β|) / (T cos θ)" : "U / (T cos θ + P1 sin β)",
                    prisms.factor(),
                    source,
                    intoHill ? "({0} + {3} · sin {4}°) / ({1} · cos {2}°)" : "{0} / ({1} · cos {2}° + {3} · sin {4}°)",
                    prisms.holding(),
                    prisms.active.driving(),
                    prisms.turn,
                    prisms.passive.weight(),
                    Math.abs(bedding.dip()));
        });
        working.step(Term.LIMIT_HEIGHT, "H0 − y0", limit, source, "{0} − {1}", isotropic, isotropic - limit);
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        working.value(ISOTROPIC, isotropic);
    }

    @Override
    public Optional<Slip> slip(double height) {
        return atOrPast(height).map(prisms -> prisms.slip(height)).or(() -> circle.slip(height));
    }

    /** A limit may lie where the bedding first meets the surface. */
    private Optional<Prisms> atOrPast(double height) {
        return height < isotropic ? prisms(height).or(() -> prisms(height * (1 + 1e-5))) : Optional.empty();
    }

    /** For the bedding plane that comes out at a depth below the crest; empty if it makes no mechanism. */
    private Optional<Prisms> prisms(double depth) {
        if (surface.isEmpty() || bedding.dip() >= circle.alpha()) {
            return Optional.empty();
        }
        PrismSurface whole = surface.get();
        Point outcrop = new Point((isotropic - depth) * Degrees.cot(circle.alpha()), isotropic - depth);
        double slope = Degrees.tan(bedding.dip());
        ToDoubleFunction<Point> above = point -> point.y() - outcrop.y() - (point.x() - outcrop.x()) * slope;
        List<Point> nodes = whole.nodes();
        for (int i = 1; i < nodes.size(); i++) {
            Point from = nodes.get(i - 1);
            Point to = nodes.get(i);
            double before = above.applyAsDouble(from);
            double after = above.applyAsDouble(to);
            if (before < 0 && after >= 0) {
                Point meeting = between(from, to, before / (before - after));
                Prisms prisms = new Prisms(whole, outcrop, meeting, i);
                return Optional.of(prisms)
                        .filter(found -> found.turn + bedding.strength().phi() < 90 && Double.isFinite(found.factor()));
            }
        }
        return Optional.empty();
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private final class Prisms {
        private final Point outcrop;
        private final List<Point> upper = new ArrayList<>();
        private final PrismSurface.Forces active;
        private final PrismSurface.Forces passive;
        private final double turn;

        /** @param next the first node of the surface past the meeting */
        Prisms(PrismSurface whole, Point outcrop, Point meeting, int next) {
            this.outcrop = outcrop;
            List<Point> nodes = whole.nodes();
            upper.add(meeting);
            upper.addAll(nodes.subList(next, nodes.size()));
            active = whole.forces(upper, circle.waterDepth());
            passive = whole.forces(
                    IntStream.rangeClosed(0, BEDDING_SLICES)
                            .mapToObj(i -> between(outcrop, meeting, (double) i / BEDDING_SLICES))
                            .toList(),
                    circle.waterDepth());
            turn = whole.inclination(meeting.x()) - bedding.dip();
        }

        double holding() {
            double resisting = active.resisting(circle.mass().strength());
            return passive.resisting(bedding.strength())
                    + resisting * Degrees.cos(turn)
                    + (active.driving() - resisting)
                            * Degrees.sin(turn)
                            * bedding.strength().tan();
        }

        /** The weight of the passive prism drives on beds that dip to the cut, and holds on the others. */
        double factor() {
            double driving = active.driving() * Degrees.cos(turn) + Math.max(0, passive.driving());
            return driving > 0 ? (holding() + Math.max(0, -passive.driving())) / driving : Double.POSITIVE_INFINITY;
        }

        /** With the outcrop as the toe. */
        Slip slip(double height) {
            List<Point> base = Stream.concat(Stream.of(outcrop), upper.stream())
                    .map(point -> new Point(point.x() - outcrop.x(), point.y() - outcrop.y()))
                    .toList();
            Face face = new Face(height, circle.alpha());
            return new Slip(
                    face,
                    base,
                    face.over(base.get(base.size() - 1)),
                    Optional.of(base.get(1)),
                    List.of(new Slip.Joint(Plane.DIP, bedding, Slip.TOE, base.get(1))));
        }
    }
}
