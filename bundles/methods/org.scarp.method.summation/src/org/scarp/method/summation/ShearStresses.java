package org.scarp.method.summation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.blocks.Slice;
import org.scarp.mechanics.vnimi.blocks.SliceSums;

/** Clause 5.1.9 on a drawn section, whose materials carry the envelopes. */
public final class ShearStresses implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SHEAR_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Vnimi.clause("5.1.9"), Messages.SHEAR_REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new SummingSolver() {
            @Override
            public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
                List<Slice> slices = slices(mass);
                SliceSums sums = new SliceSums(slices);
                IntToDoubleFunction strength = i -> slices.get(i).resisting() / mass.length(i);
                IntToDoubleFunction shear = i -> slices.get(i).driving() / mass.length(i);
                result.table(Table.builder("stresses", Messages.STRESSES, slices.size())
                                .ordinals("block", Terms.BLOCK)
                                .numbers("l", "l", Terms.BASE_LENGTH, Unit.METRE, 2, mass::length)
                                .numbers(
                                        "sigma",
                                        "σ",
                                        Messages.SIGMA,
                                        Unit.KPA,
                                        1,
                                        i -> slices.get(i).effective() / mass.length(i))
                                .numbers("tau", "τ", Messages.TAU, Unit.KPA, 1, shear)
                                .numbers("tauF", "τf", Messages.STRENGTH, Unit.KPA, 1, strength)
                                .build())
                        .chart(new Chart(
                                "stresses",
                                Messages.STRESSES,
                                Chart.Axis.SECTION_X,
                                new Chart.Axis(Text.of("τ"), Unit.KPA),
                                List.of(
                                        series("tau", Messages.TAU, mass, shear),
                                        series("tauF", Messages.STRENGTH, mass, strength)),
                                List.of()))
                        .step(
                                Terms.FACTOR,
                                "n = Σ τf(σ) l / Σ τ l",
                                Substitution.of("{0} / {1}", sums.resisting(), sums.driving()),
                                Amount.factor(sums.factor()),
                                Vnimi.formula("5.1.9", "(5.9)"));
                sums.warnOfUplift(result);
            }
        };
    }

    private static Chart.Series series(String key, Text label, SlicedMass mass, IntToDoubleFunction stress) {
        return new Chart.Series(
                key,
                label,
                IntStream.range(0, mass.count())
                        .mapToObj(i ->
                                new Point((mass.foot(i).x() + mass.foot(i + 1).x()) / 2, stress.applyAsDouble(i)))
                        .toList());
    }
}
