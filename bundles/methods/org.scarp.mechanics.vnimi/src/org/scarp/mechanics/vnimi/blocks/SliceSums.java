package org.scarp.mechanics.vnimi.blocks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;

/** The algebraic sums over vertical slices, with their table and steps. */
public record SliceSums(List<Slice> slices) {
    public double resisting() {
        return slices.stream().mapToDouble(Slice::resisting).sum();
    }

    /** A slice past the lowest point lessens it, as in appendix 16.6. */
    public double driving() {
        return slices.stream().mapToDouble(Slice::driving).sum();
    }

    /** @throws Refusal if nothing drives the mass */
    public double factor() {
        if (driving()
                <= 1e-9
                        * slices.stream()
                                .mapToDouble(slice -> Math.abs(slice.down()))
                                .sum()) {
            throw Refusal.noSolution(Unsolved.NO_DRIVING_FORCE);
        }
        return resisting() / driving();
    }

    public void explain(Result.Builder result) {
        result.table(table().build())
                .step(
                        Terms.FACTOR,
                        "n = Σ [(N − D) tan φ + C l] / Σ T",
                        Substitution.of("{0} / {1}", resisting(), driving()),
                        Amount.factor(factor()),
                        Vnimi.formula("5.1.7", "(5.8)"));
        warnOfUplift(result);
    }

    public void warnOfUplift(Result.Builder result) {
        int[] lifted = IntStream.range(0, slices.size())
                .filter(i -> slices.get(i).normal()
                        < slices.get(i).water() - 1e-9 * Math.abs(slices.get(i).down()))
                .map(i -> i + 1)
                .toArray();
        if (lifted.length > 0) {
            result.finding(Finding.warning(Messages.UPLIFT, Numbers.runs(lifted)));
        }
    }

    public Table.Builder table() {
        return table(Slice::normal, Slice::resisting, Slice::driving);
    }

    Table.Builder table(
            ToDoubleFunction<Slice> normal, ToDoubleFunction<Slice> resisting, ToDoubleFunction<Slice> driving) {
        return Table.builder("blocks", Messages.SUMS, slices.size())
                .ordinals("block", Terms.BLOCK)
                .numbers(
                        "P",
                        "P",
                        Terms.LOADED_WEIGHT,
                        Unit.KN_PER_M,
                        1,
                        i -> slices.get(i).down())
                .numbers(
                        "j",
                        "j",
                        Terms.BASE_DIP,
                        Unit.DEGREE,
                        2,
                        i -> slices.get(i).dip())
                .numbers("N", "N", Messages.NORMAL, Unit.KN_PER_M, 1, i -> normal.applyAsDouble(slices.get(i)))
                .numbers(
                        "D",
                        "D",
                        Terms.WATER_FORCE,
                        Unit.KN_PER_M,
                        1,
                        i -> slices.get(i).water())
                .numbers(
                        "tanPhi",
                        "tan φ",
                        Messages.FRICTION_COEFFICIENT,
                        Unit.ONE,
                        3,
                        i -> slices.get(i).tanPhi())
                .numbers(
                        "Cl",
                        "C l",
                        Terms.COHESION_FORCE,
                        Unit.KN_PER_M,
                        1,
                        i -> slices.get(i).cohesion())
                .numbers("R", "R", Terms.RESISTING, Unit.KN_PER_M, 1, i -> resisting.applyAsDouble(slices.get(i)))
                .numbers("T", "T", Terms.DRIVING, Unit.KN_PER_M, 1, i -> driving.applyAsDouble(slices.get(i)));
    }
}
