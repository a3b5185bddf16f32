package org.scarp.mechanics.rockcut.schemes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Reference;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * Schemes IX, XII and XIII, and scheme I for a vertical face.
 *
 * @param waterDepth the depth of the water table below the top
 */
public record CircularSlide(Scheme inclined, double alpha, Mass mass, Optional<Double> waterDepth)
        implements Mechanism {
    public static final Term RATIO = Term.factor("ratio", "Hp/H90", Messages.HEIGHT_RATIO);
    private static final Term WIDTH = Term.metres("b", "b", Messages.PRISM_WIDTH);
    private static final Term RADIUS = Term.metres("R", "R", Messages.RADIUS);
    private static final Term NODE_X = Term.metres("xC", "xC", Messages.NODE_X);
    private static final Term NODE_Y = Term.metres("yC", "yC", Messages.NODE_Y);
    private static final Term UPLIFT = Term.force("ΣΔN", Messages.UPLIFT);
    private static final Term COEFFICIENT = Term.factor("Ky", "Ky", Messages.COEFFICIENT);
    /**
     * Water acts like a loss of friction, and the surface for the full angle may not form at all. So under water those
     * for these shares of it are tried too.
     */
    private static final double[] WET_SHARES = {0.75, 0.5, 0.25, 0};

    private static final double NEAR_FRICTION = 5;

    @Override
    public Scheme scheme() {
        return alpha == 90 && inclined != Scheme.XIII ? Scheme.I : inclined;
    }

    @Override
    public double limitHeight() {
        return isClosedForm() ? mass.crackDepth() : Mechanism.firstFailure(this::coefficient);
    }

    @Override
    public boolean holds(double height) {
        return isClosedForm() ? height <= mass.crackDepth() : coefficient(height) >= 1;
    }

    /** A dry vertical face stands to H90; and rock without cohesion stands at no angle above that of friction. */
    private boolean isClosedForm() {
        return alpha == 90 && waterDepth.isEmpty()
                || mass.strength().c() == 0 && alpha > mass.strength().phi();
    }

    private double coefficient(double height) {
        return surface(height).map(this::coefficient).orElse(Double.POSITIVE_INFINITY);
    }

    private double coefficient(PrismSurface surface) {
        return forces(surface).factor(mass.strength());
    }

    private PrismSurface.Forces forces(PrismSurface surface) {
        return surface.forces(surface.nodes(), waterDepth);
    }

    Optional<PrismSurface> surface(double height) {
        Face face = new Face(height, alpha);
        Optional<PrismSurface> prescribed = PrismSurface.of(face, mass);
        if (waterDepth.isEmpty()) {
            return prescribed;
        }
        ShearStrength strength = mass.strength();
        Stream<PrismSurface> submerged = DoubleStream.of(WET_SHARES)
                .mapToObj(share -> new ShearStrength(strength.c(), share * Math.min(alpha, strength.phi())))
                .flatMap(weaker -> PrismSurface.of(face, new Mass(mass.gamma(), weaker)).stream())
                .filter(surface -> forces(surface).uplift() > 0);
        return Stream.concat(prescribed.stream(), submerged).min(Comparator.comparingDouble(this::coefficient));
    }

    @Override
    public void explain(Working working, double limit) {
        double crack = mass.explainCrackDepth(working);
        if (isClosedForm() || limit == 0) {
            working.step(Term.LIMIT_HEIGHT, limit == crack ? "H90" : "", limit, Tsniis.table(1));
            return;
        }
        surface(limit).ifPresent(surface -> {
            explain(working.under(Messages.AT_LIMIT.with(scheme().title())), surface);
            if (!surface.shape().equals(mass)) {
                working.note(
                        Messages.WET_SURFACE,
                        Term.FRICTION.of(surface.shape().strength().phi()));
            }
        });
        working.step(Term.LIMIT_HEIGHT, "H(Ky = 1)", limit, Tsniis.appendix(4));
        if (waterDepth.filter(depth -> depth < crack).isPresent()) {
            working.warn(Messages.WET_CRACK);
        }
    }

    /** Warns where the surface is known to be far from the worst, whether or not it gives a limit. */
    public void checkAngle(Working working) {
        double excess = alpha - mass.strength().phi();
        if (excess > 0 && excess < NEAR_FRICTION && !isClosedForm()) {
            working.warn(Messages.NEAR_FRICTION);
        }
    }

    private void explain(Working working, PrismSurface surface) {
        Reference source = Tsniis.appendix(4);
        ShearStrength shape = surface.shape().strength();
        double chord = (alpha + shape.phi()) / 2;
        working.step(
                WIDTH,
                "(2 H (1 − cot α tan((α + ρ)/2)) − 2 H90) / (cot(45° − ρ/2) + tan((α + ρ)/2))",
                surface.width(),
                source,
                "(2 · {0} · (1 − cot {1}° · tan {2}°) − 2 · {3}) / (cot {4}° + tan {2}°)",
                surface.face().height(),
                alpha,
                chord,
                surface.shape().crackDepth(),
                shape.epsilon());
        if (alpha < 90) {
            working.step(
                    RADIUS,
                    "(H cot α + b/2) / (sin(45° + ρ/2) − sin(α − 45° + ρ/2))",
                    surface.radius(),
                    source,
                    "{0} / (sin {1}° − sin {2}°)",
                    surface.node().x(),
                    shape.omega(),
                    alpha - shape.epsilon());
        }
        PrismSurface.Forces forces = forces(surface);
        if (forces.uplift() > 0) {
            working.step(UPLIFT, "Σ Li Di", forces.uplift(), Tsniis.formula("2.8", 1));
        }
        if (forces.driving() > 0) {
            working.step(
                    COEFFICIENT,
                    "(tan ρ · Σ " + (forces.uplift() > 0 ? "(Pi cos αi − ΔNi)" : "Pi cos αi")
                            + " + Cm L) / Σ Pi sin αi",
                    coefficient(surface),
                    source,
                    "(tan {0}° · {1} + {2} · {3}) / {4}",
                    mass.strength().phi(),
                    forces.normal(),
                    mass.strength().c(),
                    forces.length(),
                    forces.driving());
        }
    }

    @Override
    public void addValues(Working working, double limit, Optional<Double> height) {
        working.value(Term.VERTICAL_HEIGHT, mass.crackDepth());
        if (alpha == 90) {
            return;
        }
        if (Double.isFinite(limit) && mass.crackDepth() > 0) {
            working.value(RATIO, limit / mass.crackDepth());
        }
        height.filter(given -> !isClosedForm())
                .ifPresent(given -> surface(given)
                        .filter(surface -> Double.isFinite(coefficient(surface)))
                        .ifPresentOrElse(
                                surface -> {
                                    working.value(COEFFICIENT, coefficient(surface));
                                    working.value(WIDTH, surface.width());
                                    working.value(RADIUS, surface.radius());
                                    working.value(NODE_X, surface.node().x());
                                    working.value(NODE_Y, surface.node().y());
                                    explain(working.under(Messages.AT_DESIGN.with(scheme().title())), surface);
                                },
                                () -> working.note(Messages.TOO_LOW)));
    }

    @Override
    public Optional<Slip> slip(double height) {
        if (alpha == 90) {
            return Optional.of(
                    Slip.onPlane(new Face(height, alpha), mass.strength().omega()));
        }
        return surface(height).map(surface -> {
            List<Point> nodes = surface.nodes();
            return new Slip(
                    surface.face(),
                    nodes,
                    surface.face().over(nodes.get(nodes.size() - 1)),
                    Optional.empty(),
                    List.of());
        });
    }
}
