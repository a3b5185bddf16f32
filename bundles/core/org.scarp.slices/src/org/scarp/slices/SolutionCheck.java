package org.scarp.slices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Unit;

/** Judges and tabulates the forces of a solved mass. */
public final class SolutionCheck {
    /** Below this m, the normal force on a rising base is unreliable (Whitman and Bailey, 1967). */
    static final double LEAST_M_ALPHA = 0.2;
    /** Tension below this share of the mass's weight is rounding. */
    private static final double NEGLIGIBLE_TENSION = 1e-6;

    private SolutionCheck() {}

    /** The least m = cos α + sin α tan φ / K of the slices whose base rises; 1 if none does. */
    static double leastMAlpha(SlicedMass mass, double factor) {
        double least = 1;
        for (int i = 0; i < mass.count(); i++) {
            if (mass.sin(i) < 0) {
                least = Math.min(least, mass.cos(i) + mass.sin(i) * mass.tanPhi(i) / factor);
            }
        }
        return least;
    }

    /** Adds the table of forces, and warnings of tension and of a small m. */
    public static void describe(SlicedMass mass, SliceForces forces, double factor, Result.Builder result) {
        int count = mass.count();
        IntToDoubleFunction effective = i -> forces.normal(i) - mass.porePressure(i) * mass.length(i);
        double noise = NEGLIGIBLE_TENSION
                * IntStream.range(0, count).mapToDouble(mass::weight).sum();
        warn(
                result,
                mass,
                Messages.BASE_TENSION,
                IntStream.range(0, count).filter(i -> effective.applyAsDouble(i) < -noise));
        Table.Builder table = Table.builder("forces", Messages.FORCES_TABLE, count)
                .ordinals("slice", Messages.SLICE)
                .numbers("N", "N", Messages.NORMAL, Unit.KN_PER_M, 2, forces::normal)
                .numbers("NEffective", "N − u l", Messages.EFFECTIVE_NORMAL, Unit.KN_PER_M, 2, effective)
                .numbers("S", "S", Messages.STRENGTH, Unit.KN_PER_M, 2, forces::strength)
                .numbers("SMobilised", "S / K", Messages.MOBILISED, Unit.KN_PER_M, 2, i -> forces.strength(i) / factor);
        if (forces.hasInterslice()) {
            table.numbers("E", "ER", Messages.THRUST, Unit.KN_PER_M, 2, i -> forces.thrust(i + 1))
                    .numbers("X", "XR", Messages.SHEAR, Unit.KN_PER_M, 2, i -> forces.shear(i + 1));
            // A method that leaves a horizontal force over at the toe is not in tension by that much.
            double floor = Math.min(0, forces.thrust(count)) - noise;
            warn(
                    result,
                    mass,
                    Messages.FACE_TENSION,
                    IntStream.range(0, count - 1).filter(i -> forces.thrust(i + 1) < floor));
            double m = leastMAlpha(mass, factor);
            if (m < LEAST_M_ALPHA) {
                result.finding(Finding.warning(Messages.SMALL_M_ALPHA, m, LEAST_M_ALPHA)
                        .at(mass.foot(count)));
            }
        }
        result.table(table.build());
    }

    private static void warn(Result.Builder result, SlicedMass mass, Phrase phrase, IntStream affected) {
        int[] slices = affected.toArray();
        if (slices.length > 0) {
            result.finding(Finding.warning(
                            phrase,
                            Numbers.runs(Arrays.stream(slices).map(i -> i + 1).toArray()))
                    .at(mass.foot(slices[0] + 1)));
        }
    }
}
