package org.scarp.mechanics.rockcut.schemes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Sketch;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;

/** Scheme XI: a dry tetrahedron on two planes, with its apex at the toe. Its corners are those of unit height. */
public final class Wedge implements Mechanism {
    public static final Term PLUNGE = Term.degrees("psi", "ψ", Messages.PLUNGE);
    private static final Term VOLUME = new Term("V", "V", Messages.VOLUME, Unit.ONE, 4);
    private static final Term NO_WEDGING = Term.metres("HpNoWedging", "Hp′", Messages.NO_WEDGING);
    /** A line flatter than this sine never reaches the top. */
    private static final double LEVEL = 1e-7;

    private final double direction;
    private final double gamma;
    private final Vector apex;
    private final List<Side> sides;
    private final double volume;

    /**
     * @param corner where its trace on the face meets the crest
     * @param lift the upward part of its normal into the wedge
     * @param reaction in parts of the weight, if both sides stay in contact
     */
    private record Side(JointSet joint, Vector corner, double area, double lift, double reaction) {}

    private Wedge(double direction, double gamma, List<JointSet> joints, List<Vector> corners) {
        this.direction = direction;
        this.gamma = gamma;
        apex = corners.get(2);
        volume = Math.abs(corners.get(0).cross(corners.get(1)).dot(apex)) / 6;
        List<Vector> inward = IntStream.of(0, 1)
                .mapToObj(i -> joints.get(i)
                        .normal()
                        .times(Math.signum(joints.get(i).normal().dot(corners.get(1 - i)))))
                .toList();
        double cosine = inward.get(0).dot(inward.get(1));
        sides = IntStream.of(0, 1)
                .mapToObj(i -> new Side(
                        joints.get(i),
                        corners.get(i),
                        corners.get(i).cross(apex).length() / 2,
                        inward.get(i).up(),
                        (inward.get(i).up() - cosine * inward.get(1 - i).up()) / (1 - cosine * cosine)))
                .toList();
    }

    /** Empty unless both planes cross the crest, and their intersection comes out on the face. */
    public static Optional<Wedge> of(double alpha, double direction, double gamma, JointSet first, JointSet second) {
        Vector face = Vector.normal(alpha, direction);
        List<Vector> edges = List.of(
                face.cross(first.normal()),
                face.cross(second.normal()),
                first.normal().cross(second.normal()));
        if (edges.stream().anyMatch(edge -> Math.abs(edge.up()) < LEVEL)) {
            return Optional.empty();
        }
        List<Vector> corners =
                edges.stream().map(edge -> edge.times(1 / edge.up())).toList();
        return face.dot(corners.get(2)) < -LEVEL
                ? Optional.of(new Wedge(direction, gamma, List.of(first, second), corners))
                : Optional.empty();
    }

    @Override
    public Scheme scheme() {
        return Scheme.XI;
    }

    /** The side on which it slides when it leaves the other. An overhanging side cannot carry it. */
    private Optional<Side> alone() {
        return IntStream.of(0, 1)
                .filter(i -> sides.get(1 - i).reaction() <= 0 && sides.get(i).lift() > 0)
                .mapToObj(sides::get)
                .findFirst();
    }

    @Override
    public double limitHeight() {
        return alone().map(side -> {
                    ShearStrength strength = side.joint().strength();
                    double dip = side.joint().dip();
                    return limit(strength.c() * side.area(), Degrees.sin(dip) - Degrees.cos(dip) * strength.tan());
                })
                .orElseGet(() -> limit(cohesion(), Degrees.sin(apex.plunge()) - friction()));
    }

    /** With the normal force of a single plane of the same plunge, which is nearer to the printed outline. */
    private double withoutWedging() {
        double meanFriction =
                friction() / (sides.get(0).reaction() + sides.get(1).reaction());
        return limit(cohesion(), Degrees.sin(apex.plunge()) - Degrees.cos(apex.plunge()) * meanFriction);
    }

    private double limit(double cohesion, double excess) {
        return excess > 1e-12 ? cohesion / (gamma * volume * excess) : Double.POSITIVE_INFINITY;
    }

    private double cohesion() {
        return sides.stream()
                .mapToDouble(side -> side.joint().strength().c() * side.area())
                .sum();
    }

    private double friction() {
        return sides.stream()
                .mapToDouble(side -> side.reaction() * side.joint().strength().tan())
                .sum();
    }

    @Override
    public void explain(Working working, double limit) {
        Reference source = Tsniis.SUBSTITUTE;
        working.step(PLUNGE, "", apex.plunge(), source);
        working.step(VOLUME, "|det(B1, B2, D)| / 6", volume, source);
        for (int i = 1; i <= 2; i++) {
            Side side = sides.get(i - 1);
            working.step(
                    new Term("S", "S" + i, Messages.SIDE, Unit.ONE, 4), "|B" + i + " × D| / 2", side.area(), source);
            working.step(new Term("N", "N" + i, Messages.REACTION, Unit.ONE, 4), "", side.reaction(), source);
        }
        alone().ifPresentOrElse(
                        side -> working.step(
                                Term.LIMIT_HEIGHT,
                                "Cj S cos ρj / (γ V sin(τ − ρj))",
                                limit,
                                source,
                                "{0} · {1} · cos {2}° / ({3} · {4} · sin({5}° − {2}°))",
                                side.joint().strength().c(),
                                side.area(),
                                side.joint().strength().phi(),
                                gamma,
                                volume,
                                side.joint().dip()),
                        () -> explainBoth(working, limit));
    }

    private void explainBoth(Working working, double limit) {
        working.step(
                Term.LIMIT_HEIGHT,
                "(C1 S1 + C2 S2) / (γ V (sin ψ − N1 tan ρ1 − N2 tan ρ2))",
                limit,
                Tsniis.SUBSTITUTE,
                "({0} · {1} + {4} · {5}) / ({8} · {9} · (sin {10}° − {2} · tan {3}° − {6} · tan {7}°))",
                DoubleStream.concat(
                                sides.stream()
                                        .flatMapToDouble(side -> DoubleStream.of(
                                                side.joint().strength().c(),
                                                side.area(),
                                                side.reaction(),
                                                side.joint().strength().phi())),
                                DoubleStream.of(gamma, volume, apex.plunge()))
                        .toArray());
        if (Double.isFinite(withoutWedging())) {
            working.step(NO_WEDGING, "(C1 S1 + C2 S2) cos ρj / (γ V sin(ψ − ρj))", withoutWedging(), Tsniis.SUBSTITUTE);
        }
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        if (alone().isEmpty() && Double.isFinite(withoutWedging())) {
            working.value(NO_WEDGING, withoutWedging());
        }
        working.value(PLUNGE, apex.plunge());
        working.value(
                "sliding",
                Messages.SLIDING,
                Option.of(alone().map(side -> side == sides.get(0) ? Messages.FIRST_PLANE : Messages.SECOND_PLANE)
                        .orElse(Messages.BOTH_PLANES)));
    }

    /** A wedge is no plane section. */
    @Override
    public Optional<Slip> slip(double height) {
        return Optional.empty();
    }

    @Override
    public List<Sketch> sketches(Term term, double height) {
        Vector outwards = Vector.normal(90, direction);
        Vector along = new Vector(0, 0, 1).cross(outwards);
        UnaryOperator<Vector> local = corner -> new Vector(corner.dot(along), -corner.dot(outwards), 1).times(height);
        return WedgeSketch.of(
                local.apply(apex),
                sides.stream().map(side -> local.apply(side.corner())).toList(),
                sides.stream().map(side -> side.joint().name()).toList(),
                term);
    }
}
