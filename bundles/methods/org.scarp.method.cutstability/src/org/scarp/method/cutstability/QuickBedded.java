package org.scarp.method.cutstability;

import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.BeddedSlide;
import org.scarp.mechanics.rockcut.schemes.CircularSlide;
import org.scarp.mechanics.rockcut.schemes.Mass;
import org.scarp.mechanics.rockcut.schemes.Mechanism;
import org.scarp.mechanics.rockcut.schemes.PlanarSlide;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;

/** Scheme X from the table of appendix 5. */
public final class QuickBedded extends CutCalculator {
    private static final double LOST = Double.NaN;
    /** An empty cell means scheme IX: ξ0 = 1 and d = 0. */
    private static final double[][] BASES = {
        {1, 0.920, 0.850, 0.795, 0.740, LOST, 0.470},
        {1, 1, 0.910, 0.815, 0.785, 0.687, 0.550},
        {1, 1, 1, 0.880, 0.800, 0.660, 0.590},
        {1, 1, 1, 1, 0.880, 0.720, 0.620},
        {1, 1, 1, 1, 1, 0.800, 0.690}
    };

    /** Rows are faces of 40° to 80°; columns run from 30° into the hill to 30° towards the cut. */
    private static final double[][] SLOPES = {
        {0.045, 0.079, 0.118, 0.160, 0.300, LOST, 0.440},
        {0, 0.063, 0.110, 0.150, 0.250, 0.340, 0.380},
        {0, 0, 0.100, 0.140, 0.220, 0.295, 0.340},
        {0, 0, 0, 0.135, 0.205, 0.265, 0.305},
        {0, 0, 0, 0, 0.195, 0.245, 0.280}
    };

    private static final double STRESS_SHARE = 0.3;
    private static final double USUAL_RATIO = 1.28;
    private static final Reference SOURCE = Tsniis.appendix(5);
    private static final Term STRESS = Term.stress("sigma", "σ", Messages.MEAN_STRESS);
    private static final Term TANGENT = Term.factor("tanPsi", "tan ψ", Messages.SHEAR_TANGENT);
    private static final Term ZETA = Term.factor("zeta", "ζ", Messages.AUXILIARY);
    private static final Term XI = Term.factor("xi", "ξ", Messages.REDUCTION);
    private static final Term ESTIMATE = Term.metres("Hp", "Hp", Messages.ESTIMATE);
    private static final Term FULL = Term.metres("HpFull", "Hp(X)", Messages.FULL);

    public QuickBedded() {
        super(
                Messages.SUMMARY_QUICK,
                new Provenance(Origin.RECONSTRUCTED, SOURCE, Messages.REMARK_QUICK),
                CutInputs.ANGLE,
                MassSchemes.BEDDING,
                CutInputs.MASS_COHESION,
                CutInputs.FRICTION,
                CutInputs.JOINT_COHESION,
                CutInputs.JOINT_FRICTION,
                CutInputs.UNIT_WEIGHT,
                CutInputs.FACTOR);
    }

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        Reading reading = new Reading(arguments, working);
        double alpha = reading.alpha();
        double dip = arguments.get(MassSchemes.BEDDING);
        if (alpha < 40 || alpha > 80 || Math.abs(dip) > 30) {
            throw Refusal.noSolution(Messages.OUTSIDE_TABLE);
        }
        double base = lookUp(BASES, alpha, dip);
        double slope = lookUp(SLOPES, alpha, dip);
        Mass rock = reading.rock().reduced(reading.factor());
        Plane bedding = reading.joints(dip).apply(reading.factor());
        CircularSlide circle = new CircularSlide(Scheme.IX, alpha, rock, Optional.empty());
        double isotropic = circle.limitHeight();
        if (isotropic == 0 || Double.isInfinite(isotropic)) {
            throw Refusal.noSolution(Messages.NO_ESTIMATE);
        }
        working.step(BeddedSlide.ISOTROPIC, "H(Ky = 1)", isotropic, Tsniis.appendix(4));
        double zeta = zeta(rock, bedding, isotropic, working);
        double xi = Math.min(1, base - zeta * slope);
        if (xi <= 0) {
            throw Refusal.noSolution(Messages.NO_ESTIMATE);
        }
        working.step(XI, "min(1, ξ0 − ζ d)", xi, SOURCE, "min(1; {0} − {1} · {2})", base, zeta, slope);
        working.answer(ESTIMATE, "ξ H0", xi * isotropic, SOURCE, "{0} · {1}", xi, isotropic);
        working.value(XI, xi);
        working.value(BeddedSlide.ISOTROPIC, isotropic);
        Mechanism full = BeddedSlide.of(circle, isotropic, bedding);
        double limit = Math.min(full.limitHeight(), new PlanarSlide(alpha, rock.gamma(), bedding).limitHeight());
        working.value(FULL, limit);
        working.warn(Messages.ESTIMATE_ONLY, FULL.of(limit));
        full.sketches(ESTIMATE, xi * isotropic).forEach(working.result()::sketch);
    }

    private static double zeta(Mass rock, Plane bedding, double isotropic, Working working) {
        ShearStrength joint = bedding.strength();
        double stress = working.step(
                STRESS,
                "0.3 γ H0 cos β",
                STRESS_SHARE * rock.gamma() * isotropic * Degrees.cos(bedding.dip()),
                SOURCE,
                "{0} · {1} · {2} · cos {3}°",
                STRESS_SHARE,
                rock.gamma(),
                isotropic,
                Math.abs(bedding.dip()));
        double tangent = joint.tan() + joint.c() / stress;
        if (tangent <= 0) {
            throw Refusal.noSolution(Messages.NO_ESTIMATE);
        }
        working.step(
                TANGENT, "tan ρj + Cj / σ", tangent, SOURCE, "tan {0}° + {1} / {2}", joint.phi(), joint.c(), stress);
        return working.step(
                ZETA,
                "tan ρ / tan ψ − 1.28",
                rock.strength().tan() / tangent - USUAL_RATIO,
                SOURCE,
                "tan {0}° / {1} − {2}",
                rock.strength().phi(),
                tangent,
                USUAL_RATIO);
    }

    /** Linear in both angles. A cell counts only where it has weight. */
    private static double lookUp(double[][] table, double alpha, double dip) {
        double sum = 0;
        for (int row = 0; row < table.length; row++) {
            for (int column = 0; column < table[row].length; column++) {
                double weight = Math.max(0, 1 - Math.abs((alpha - 40) / 10 - row))
                        * Math.max(0, 1 - Math.abs((dip + 30) / 10 - column));
                sum += weight > 0 ? weight * table[row][column] : 0;
            }
        }
        if (Double.isNaN(sum)) {
            throw Refusal.noSolution(Messages.LOST_CELL);
        }
        return sum;
    }
}
