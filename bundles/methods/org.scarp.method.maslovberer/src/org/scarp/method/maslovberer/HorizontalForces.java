package org.scarp.method.maslovberer;

import java.util.function.IntToDoubleFunction;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceMarch;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.ThrustDiagram;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/**
 * Without strength a slice pushes horizontally with Q = V tan α + H. With the angle of shearing resistance ψ, where tan
 * ψ is its strength over its normal force, it pushes with V tan(α − ψ) + H; the difference T is what its strength
 * takes. The classical factor is Σ T / Σ Q. That is the sliding block's only at K = 1, so by default the strength is
 * reduced until the sums are equal.
 */
final class HorizontalForces implements SliceSolver {
    private static final double NEGLIGIBLE = 1e-10;

    private final boolean reducesStrength;
    private final SliceSolver reduction = SliceSolvers.forceEquilibrium();
    /** The slices at their full strength. */
    private final SliceMarch full = new SliceMarch(IntersliceFunction.CONSTANT);

    private double pushing;
    private double size;

    HorizontalForces(boolean reducesStrength) {
        this.reducesStrength = reducesStrength;
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        if (reducesStrength) {
            reduction.solve(mass, answer);
        } else if (!sumAtFullStrength(mass)) {
            answer.reject(Unsolved.SMALL_M_ALPHA);
        } else if (pushing <= NEGLIGIBLE * size) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
        } else if (taken(mass) <= NEGLIGIBLE * size) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else {
            answer.accept(taken(mass) / pushing);
        }
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        return reducesStrength ? reduction.forces(mass) : full;
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        if (reducesStrength) {
            reduction.explain(mass, section, result);
        }
        if (!sumAtFullStrength(mass)) {
            result.finding(Finding.warning(Messages.NO_DIAGRAM));
            return;
        }
        double ratio = taken(mass) / pushing;
        IntToDoubleFunction takenBy = i -> push(mass, i) - (full.thrust(i + 1) - full.thrust(i));
        result.value("KRatio", "ΣT/ΣQ", Messages.CLASSICAL, Amount.factor(ratio))
                .step(
                        Messages.CLASSICAL,
                        "Σ T / Σ Q",
                        Substitution.of("{0} / {1}", taken(mass), pushing),
                        Amount.factor(ratio),
                        MaslovBerer.SOURCE)
                .table(Table.builder("terms", Messages.TERMS, mass.count())
                        .ordinals("slice", Messages.SLICE)
                        .numbers(
                                "psi",
                                "ψ",
                                Messages.SHEAR_ANGLE,
                                Unit.DEGREE,
                                1,
                                i -> Math.toDegrees(Math.atan2(full.strength(i), full.normal(i))))
                        .numbers("Q", "Q", Messages.PUSH, Unit.KN_PER_M, 2, i -> push(mass, i))
                        .numbers("T", "T", Messages.TAKEN, Unit.KN_PER_M, 2, takenBy)
                        .build());
        double design = section.requiredFactor().orElse(ratio);
        ThrustDiagram.add(result, mass, design, i -> design * push(mass, i) - takenBy.applyAsDouble(i));
    }

    private boolean sumAtFullStrength(SlicedMass mass) {
        pushing = 0;
        size = 0;
        for (int i = 0; i < mass.count(); i++) {
            pushing += push(mass, i);
            size += Math.abs(push(mass, i));
        }
        full.select(mass, 0, mass.count());
        return full.run(mass, 1, 0, 0);
    }

    private double taken(SlicedMass mass) {
        return pushing - full.thrust(mass.count());
    }

    private static double push(SlicedMass mass, int i) {
        return mass.vertical(i) * mass.sin(i) / mass.cos(i) + mass.horizontal(i);
    }
}
