package org.scarp.method.summation;

import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Working.force;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Slice;
import org.scarp.mechanics.vnimi.blocks.SliceSums;

/** Algebraic summation over blocks that were measured on a drawing. */
public class BlockTable extends Rule {
    private static final Parameter<Double> WEIGHT = Symbols.force("P", Terms.LOADED_WEIGHT);
    private static final Parameter<Double> DIP =
            Parameter.number("j", Terms.BASE_DIP, Unit.DEGREE, Range.above(-90).below(90));
    private static final Parameter<Double> HOLD = Symbols.force("Cl", Terms.COHESION_FORCE);
    private static final Parameter<Double> WATER =
            Symbols.force("D", Terms.WATER_FORCE).optional();
    private static final Parameter<Double> HEAD = Parameter.number(
                    "Hi", Messages.HEAD, Unit.METRE, Range.atLeast(-1e4).atMost(1e4))
            .optional();
    private static final Parameter<Double> LEVEL = Parameter.number(
                    "Yi", Messages.LEVEL, Unit.METRE, Range.atLeast(-1e4).atMost(1e4))
            .optional();
    private static final Parameter<Double> WIDTH =
            Symbols.length("ai", Messages.WIDTH).optional();
    static final Parameter<List<Arguments>> BLOCKS =
            Symbols.rows("blocks", Messages.BLOCKS, WEIGHT, DIP, PHI, HOLD, WATER, HEAD, LEVEL, WIDTH);
    static final Parameter<Double> LEAST = REQUIRED.optional();

    public BlockTable() {
        this(Messages.TABLE_SUMMARY, Vnimi.clause("5.1.6"), BLOCKS, LEAST);
    }

    BlockTable(Text summary, Reference source, Parameter<?>... parameters) {
        super(summary, Origin.AS_PRINTED, source, Messages.SUMMATION_REMARK, parameters);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Slice> slices = new ArrayList<>();
        for (Arguments row : Symbols.filled(arguments, BLOCKS)) {
            slices.add(Slice.of(
                    row.get(WEIGHT),
                    row.get(DIP),
                    Degrees.tan(row.get(PHI)),
                    row.get(HOLD),
                    water(row, slices.size() + 1, working)));
        }
        SliceSums sums = new SliceSums(slices);
        working.value("n", "n", Terms.FACTOR, Amount.factor(sums.factor()))
                .value("resisting", "ΣR", Terms.RESISTING, force(sums.resisting()))
                .value("driving", "ΣT", Terms.DRIVING, force(sums.driving()))
                .value(
                        "normal",
                        "ΣN",
                        Messages.NORMAL,
                        force(slices.stream().mapToDouble(Slice::normal).sum()))
                .value("deltaT", "ΔT", Messages.RESERVE, force(sums.resisting() - sums.driving()));
        sums.explain(working.result());
        arguments.find(LEAST).ifPresent(least -> working.result().verdict(Vnimi.stability(sums.factor(), least)));
    }

    private static double water(Arguments row, int block, Working working) {
        long given = Stream.of(HEAD, LEVEL, WIDTH)
                .filter(column -> row.find(column).isPresent())
                .count();
        if (given == 0) {
            return row.find(WATER).orElse(0.0);
        }
        if (given < 3 || row.find(WATER).isPresent()) {
            throw Refusal.invalidInput(Messages.WATER_ONE_WAY, block);
        }
        double water =
                Vnimi.WATER * Math.max(0, row.get(HEAD) - row.get(LEVEL)) * row.get(WIDTH) / Degrees.cos(row.get(DIP));
        working.citing(Vnimi.clause("9.1.5"))
                .step(
                        Messages.WATER_OF.with(block),
                        force(water),
                        "D = γw (Hi − Yi) ai / cos j",
                        "{0} · ({1} − {2}) · {3} / cos {4}°",
                        Vnimi.WATER,
                        Math.max(row.get(HEAD), row.get(LEVEL)),
                        row.get(LEVEL),
                        row.get(WIDTH),
                        row.get(DIP));
        return water;
    }
}
