package org.scarp.mechanics.rockcut.strength;

import java.util.List;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.Fisenko;

/** The weakening of a rock mass by its joints (4.11, 4.12). */
public final class Weakening {
    public static final Term BLOCK = new Term("l", "l", Messages.BLOCK_SIZE, Unit.METRE, 3);
    public static final Parameter<Double> SPACING =
            Parameter.number("spacing", Messages.SPACING, Unit.METRE, CutInputs.LENGTHS);

    private static final Range COEFFICIENTS = Range.atLeast(0).atMost(1000);
    private static final Term A = new Term("a", "a", Messages.COEFFICIENT_NAME, Unit.ONE, 2);
    public static final Parameter<Double> COEFFICIENT =
            Parameter.number("a", Messages.COEFFICIENT, Unit.ONE, COEFFICIENTS).optional();
    public static final Parameter<Curve> CURVE = Parameter.of(
                    "aCurve", Messages.COEFFICIENT_CURVE, new Domain.Points(CutInputs.COHESION, A.input(COEFFICIENTS)))
            .optional();

    /** The VNIMI table has no more than this, in kPa, for rock at least as strong as that. */
    private static final double VNIMI_COEFFICIENT = 10;

    private static final double ROCK_COHESION = 1000;

    private Weakening() {}

    /** The harmonic mean of the spacings of the sets. */
    public static double blockSize(List<Double> spacings, Working working) {
        double perMetre = spacings.stream().mapToDouble(spacing -> 1 / spacing).sum();
        return working.step(
                BLOCK,
                "n / Σ (1 / li)",
                spacings.size() / perMetre,
                Tsniis.formula("4.12", 14),
                "{0} / {1}",
                spacings.size(),
                perMetre);
    }

    /** The coefficient a, as given or from the user's curve at the design cohesion. It has no default. */
    public static double coefficient(Arguments arguments, double designCohesion, Working working) {
        CutInputs.refuseBoth(arguments, COEFFICIENT, CURVE);
        double a = arguments.find(COEFFICIENT).orElseGet(() -> {
            Curve curve = arguments.find(CURVE).orElseThrow(() -> Refusal.invalidInput(Messages.NO_COEFFICIENT));
            if (!curve.covers(designCohesion)) {
                throw Refusal.invalidInput(
                        Messages.OUTSIDE_CURVE,
                        Term.COHESION.of(designCohesion),
                        Term.COHESION.of(curve.firstX()),
                        Term.COHESION.of(curve.lastX()));
            }
            return working.step(A, "a(Cd)", curve.at(designCohesion), Tsniis.clause("4.12"));
        });
        if (a <= VNIMI_COEFFICIENT && designCohesion >= ROCK_COHESION) {
            working.warn(Messages.SMALL_COEFFICIENT, a);
        }
        return a;
    }

    /** Formula (13). It is linear in the cohesions, so they may be divided by K before it or after. */
    public static double massCohesion(
            double sample, double joint, double a, double height, double block, Working working) {
        if (height <= block) {
            throw Refusal.invalidInput(Messages.BLOCK_TOO_LARGE, Term.HEIGHT.of(height), BLOCK.of(block));
        }
        if (sample < joint) {
            throw Refusal.invalidInput(Messages.JOINTS_STRONGER, Term.COHESION.of(sample), Term.COHESION.of(joint));
        }
        return working.step(
                Term.MASS_COHESION,
                "Cj + (C − Cj) / (1 + a ln(H / l))",
                Fisenko.massCohesion(sample, joint, a, height, block),
                Tsniis.formula("4.11", 13),
                "{0} + ({1} − {0}) / (1 + {2} · ln({3} / {4}))",
                joint,
                sample,
                a,
                height,
                block);
    }
}
