package org.scarp.method.shakhunyants;

import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceMarch;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.ThrustDiagram;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/**
 * A slice whose drive T is raised by K, with its full strength R, needs the horizontal force (K T − R) cos φ / cos(α −
 * φ) to stand. K makes these sum to zero. On a rising base a T that holds the mass back counts with R, and is not
 * raised.
 */
final class ShakhunyantsSolver implements SliceSolver {
    private static final double NEGLIGIBLE = 1e-10;

    private final SliceMarch march = new SliceMarch(IntersliceFunction.CONSTANT);
    private double resisting;
    private double driving;

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        resisting = 0;
        driving = 0;
        double held = 0;
        for (int i = 0; i < mass.count(); i++) {
            if (inverseProjection(mass, i) <= 0) {
                answer.reject(Unsolved.SMALL_M_ALPHA);
                return;
            }
            double projection = 1 / inverseProjection(mass, i);
            resisting += strength(mass, i) * projection;
            driving += drive(mass, i) * projection;
            held += hold(mass, i) * projection;
        }
        if (!isDriven(mass)) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
        } else if (resisting <= 0) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else if (driving <= 0) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
        } else {
            resisting += held;
            answer.accept(resisting / driving);
        }
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        march.select(mass, 0, mass.count());
        march.runWithoutInterslice(mass);
        return march;
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        double factor = resisting / driving;
        result.step(
                        Messages.FACTOR,
                        "K = Σ (R + T′) η / Σ T η",
                        Substitution.of("{0} / {1}", resisting, driving),
                        Amount.factor(factor),
                        Shakhunyants.SOURCE)
                .table(Table.builder("terms", Messages.TERMS, mass.count())
                        .ordinals("slice", Messages.SLICE)
                        .numbers("T", "T", Messages.DRIVE, Unit.KN_PER_M, 2, i -> drive(mass, i))
                        .numbers("THolding", "T′", Messages.HOLD, Unit.KN_PER_M, 2, i -> hold(mass, i))
                        .numbers("R", "R", Messages.STRENGTH, Unit.KN_PER_M, 2, i -> strength(mass, i))
                        .numbers(
                                "eta",
                                "η",
                                Text.of("cos φ / cos(α − φ)"),
                                Unit.ONE,
                                4,
                                i -> 1 / inverseProjection(mass, i))
                        .build());
        double design = section.requiredFactor().orElse(factor);
        ThrustDiagram.add(
                result,
                mass,
                design,
                i -> (design * drive(mass, i) - strength(mass, i) - hold(mass, i)) / inverseProjection(mass, i));
    }

    /**
     * The ratio is finite even for a mass that nothing drives, so that is judged apart: would it move without friction?
     */
    private static boolean isDriven(SlicedMass mass) {
        double sum = 0;
        double size = 0;
        for (int i = 0; i < mass.count(); i++) {
            double push = tangential(mass, i) / mass.cos(i);
            sum += push;
            size += Math.abs(push);
        }
        return sum > NEGLIGIBLE * size;
    }

    private static double inverseProjection(SlicedMass mass, int i) {
        return mass.cos(i) + mass.sin(i) * mass.tanPhi(i);
    }

    private static double strength(SlicedMass mass, int i) {
        return mass.intercept(i) + (mass.vertical(i) * mass.cos(i) - mass.horizontal(i) * mass.sin(i)) * mass.tanPhi(i);
    }

    private static double tangential(SlicedMass mass, int i) {
        return mass.vertical(i) * mass.sin(i) + mass.horizontal(i) * mass.cos(i);
    }

    private static double hold(SlicedMass mass, int i) {
        // At most what the rising base holds by itself, so that an active force keeps reducing the drive.
        return Math.max(0, Math.min(-tangential(mass, i), -mass.vertical(i) * mass.sin(i)));
    }

    private static double drive(SlicedMass mass, int i) {
        return tangential(mass, i) + hold(mass, i);
    }
}
