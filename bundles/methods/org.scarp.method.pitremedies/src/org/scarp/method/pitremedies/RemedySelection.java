package org.scarp.method.pitremedies;

import static org.scarp.mechanics.vnimi.Symbols.BETA;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Table;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Clauses 8.2.2 to 8.2.7, with appendices 14 and 15. */
public final class RemedySelection extends Rule {
    private static final Parameter<Option> GROUND = Symbols.choice(
            "ground",
            Messages.GROUND,
            Messages.LITTLE_JOINTED,
            Messages.LARGE_BLOCKS,
            Messages.HEAVILY_JOINTED,
            Messages.CLEAN_JOINTS,
            Messages.DISTURBED,
            Messages.SAND,
            Messages.LOESS,
            Messages.LOAM,
            Messages.SANDY_LOAM,
            Messages.CLAY);
    private static final Parameter<Double> DIP = BETA.optional();
    private static final Parameter<Double> PERMEABILITY = Parameter.number(
                    "kf", Messages.PERMEABILITY, Unit.M_PER_DAY, Range.atLeast(0))
            .optional();
    private static final Parameter<Double> AIR = Parameter.number("kAir", Messages.AIR, Unit.CM_PER_S, Range.atLeast(0))
            .optional();
    private static final Parameter<Double> VOIDS =
            Parameter.number("e", Messages.VOIDS, Unit.ONE, Range.atLeast(0)).optional();
    private static final Parameter<Double> AQUIFER = Parameter.number(
                    "km", Messages.TRANSMISSIVITY, Unit.M2_PER_DAY, Range.above(0))
            .optional();

    private static final List<Remedy> REMEDIES = List.of(
            new Remedy(Messages.PILES, within(DIP, Range.atLeast(20).atMost(50)), Messages.LITTLE_JOINTED),
            new Remedy(Messages.BOLTS, within(DIP, Range.atLeast(40).atMost(60)), Messages.LARGE_BLOCKS),
            new Remedy(Messages.COVER, any -> true, Messages.HEAVILY_JOINTED),
            new Remedy(Messages.RETAINING, any -> true, Messages.DISTURBED),
            new Remedy(Messages.GROUTING, any -> true, Messages.CLEAN_JOINTS, Messages.SAND),
            new Remedy(
                    Messages.SILICATE,
                    within(PERMEABILITY, Range.atLeast(0.1).atMost(5)),
                    Messages.SAND,
                    Messages.LOESS),
            new Remedy(
                    Messages.ELECTRO_OSMOSIS,
                    within(PERMEABILITY, Range.atLeast(0).below(0.01)),
                    Messages.CLAY),
            new Remedy(
                    Messages.THERMAL,
                    within(AIR, Range.atLeast(0.2).atMost(0.4)),
                    Messages.LOESS,
                    Messages.LOAM,
                    Messages.CLAY),
            new Remedy(
                    Messages.BLASTING,
                    within(VOIDS, Range.above(0.1)),
                    Messages.CLAY,
                    Messages.LOESS,
                    Messages.SANDY_LOAM),
            new Remedy(Messages.WELLS, within(AQUIFER, Range.above(10))),
            new Remedy(Messages.DRAINS, within(AQUIFER, Range.above(0).atMost(10))));

    /** @param grounds those that it suits; with none, any */
    private record Remedy(Phrase name, Predicate<Arguments> condition, Phrase... grounds) {
        boolean suits(Arguments arguments) {
            return (grounds.length == 0 || Stream.of(grounds).anyMatch(ground -> Symbols.is(arguments, GROUND, ground)))
                    && condition.test(arguments);
        }
    }

    public RemedySelection() {
        super(
                Messages.SELECTION_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("14, 15"),
                Messages.SELECTION_REMARK,
                GROUND,
                DIP,
                PERMEABILITY,
                AIR,
                VOIDS,
                AQUIFER);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        List<Remedy> suited =
                REMEDIES.stream().filter(remedy -> remedy.suits(arguments)).toList();
        if (suited.isEmpty()) {
            throw Refusal.noSolution(Messages.NO_REMEDY);
        }
        working.value("remedy", "", Messages.REMEDY, Option.of(suited.get(0).name()))
                .result()
                .table(Table.builder("remedies", Messages.REMEDIES, suited.size())
                        .cells(
                                new Table.Column("remedy", "", Messages.REMEDY, Unit.ONE),
                                i -> Option.of(suited.get(i).name()))
                        .build());
        if (arguments.find(AQUIFER).isPresent()) {
            working.note(Messages.DRAWDOWN);
        }
    }

    private static Predicate<Arguments> within(Parameter<Double> parameter, Range range) {
        return arguments -> arguments.find(parameter).filter(range::contains).isPresent();
    }
}
