package org.scarp.mechanics.vnimi.blocks;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;

/**
 * Formulas (5.21) and (5.22): each block on a curved contact passes its unbalanced force to the next, along its base.
 */
public record Transfer() implements Solver {
    @Override
    public boolean upright() {
        return true;
    }

    @Override
    public double reserve(Prism prism, double factor) {
        return reserve(Slice.of(prism), factor);
    }

    @Override
    public void explain(Prism prism, double factor, Result.Builder result) {
        explain(Slice.of(prism), factor, result);
    }

    /** Σ b (R / n − T); infinite if a bend is so sharp that it passes nothing on. */
    public static double reserve(List<Slice> slices, double factor) {
        double running = 0;
        for (int i = 0; i < slices.size(); i++) {
            double passed = i == 0 ? 1 : passed(slices.get(i - 1), slices.get(i), factor);
            if (passed <= 0) {
                return Double.POSITIVE_INFINITY;
            }
            running = running * passed
                    + slices.get(i).resisting() / factor
                    - slices.get(i).driving();
        }
        return running;
    }

    /** The thrust of each block on the next. */
    public static double[] thrusts(List<Slice> slices, double factor) {
        return IntStream.rangeClosed(1, slices.size())
                .mapToDouble(count -> -reserve(slices.subList(0, count), factor))
                .toArray();
    }

    public static void explain(List<Slice> slices, double factor, Result.Builder result) {
        double[] shares = new double[slices.size()];
        double resisting = 0;
        double driving = 0;
        for (int i = shares.length - 1; i >= 0; i--) {
            shares[i] = i + 1 == shares.length ? 1 : shares[i + 1] * passed(slices.get(i), slices.get(i + 1), factor);
            resisting += shares[i] * slices.get(i).resisting();
            driving += shares[i] * slices.get(i).driving();
        }
        double[] thrusts = thrusts(slices, factor);
        SliceSums sums = new SliceSums(slices);
        result.table(sums.table()
                        .numbers("b", "b", Messages.TRANSFER_SHARE, Unit.ONE, 4, i -> shares[i])
                        .numbers("E", "E", Messages.RUNNING_THRUST, Unit.KN_PER_M, 1, i -> thrusts[i])
                        .build())
                .step(
                        Terms.FACTOR,
                        "n = Σ b [(N − D) tan φ′ + C′ l] / Σ b T",
                        Substitution.of("{0} / {1}", resisting, driving),
                        Amount.factor(factor),
                        Vnimi.formula("5.3.11", "(5.21)"));
        sums.warnOfUplift(result);
        double slight = -0.01 * Math.abs(driving);
        int[] pulling = IntStream.range(1, thrusts.length)
                .filter(i -> thrusts[i - 1] < slight)
                .toArray();
        if (pulling.length > 0) {
            result.finding(Finding.warning(Messages.SIDE_TENSION, Numbers.runs(pulling)));
        }
    }

    /** cos δ − sin δ tan φ′, for the bend δ between two bases. */
    private static double passed(Slice upper, Slice lower, double factor) {
        return upper.cos() * lower.cos()
                + upper.sin() * lower.sin()
                - (upper.sin() * lower.cos() - upper.cos() * lower.sin()) * lower.tanPhi() / factor;
    }
}
