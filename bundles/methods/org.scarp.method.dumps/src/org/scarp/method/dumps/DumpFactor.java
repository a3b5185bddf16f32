package org.scarp.method.dumps;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Table 9.1. */
public final class DumpFactor extends Rule {
    static final Parameter<Option> MATERIAL =
            Symbols.choice("material", Messages.MATERIAL, Messages.HARD_ROCK, Messages.SAND_CLAY, Messages.WEAK_CLAY);
    static final Parameter<Option> PLACE = Symbols.choice("dump", Messages.PLACE, Messages.EXTERNAL, Messages.INTERNAL)
            .withDefault(Option.of(Messages.EXTERNAL));
    static final Parameter<Option> BASE =
            Symbols.choice("base", Messages.BASE, Messages.STRONG, Messages.BEDDED, Messages.WEAK);
    static final Parameter<Boolean> TESTED = Parameter.flag("tested", Messages.TESTED, false);
    private static final Parameter<Boolean> LOADED = Parameter.flag("loaded", Messages.LOADED, false);

    private static final double[] NONE = {};
    /** By material, place and base: with strengths from the field, and without. */
    private static final double[][][][] UNLOADED = {
        {{{1.05, 1.05}, NONE, NONE}, {NONE, {1.05, 1.10}, NONE}},
        {{{1.10, 1.10}, {1.10, 1.20}, NONE}, {{1.10, 1.15}, {1.20, 1.20}, NONE}},
        {{{1.20, 1.20}, {1.20, 1.30}, {1.20, 1.30}}, {{1.20, 1.20}, {1.20, 1.30}, NONE}}
    };

    private static final double[][] UNDER_EQUIPMENT = {{1.10, 1.20}, {1.20, 1.30}, NONE};

    public DumpFactor() {
        super(
                Messages.FACTOR_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.table("9.1"),
                Text.EMPTY,
                MATERIAL,
                PLACE,
                BASE,
                LOADED,
                TESTED);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        lookUp(arguments, arguments.get(LOADED), working);
    }

    static double lookUp(Arguments arguments, boolean loaded, Working working) {
        int material = Symbols.index(arguments, MATERIAL);
        double[] cell = loaded
                ? UNDER_EQUIPMENT[material]
                : UNLOADED[material][Symbols.index(arguments, PLACE)][Symbols.index(arguments, BASE)];
        if (cell.length == 0) {
            throw Refusal.noSolution(Messages.NOT_TABULATED);
        }
        double required = cell[arguments.get(TESTED) ? 0 : 1];
        working.citing(Vnimi.table("9.1")).lookUp("nRequired", "[n]", Terms.REQUIRED, Amount.factor(required));
        return required;
    }
}
