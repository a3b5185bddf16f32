package org.scarp.mechanics.vnimi.tables;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** The required factor of a wall or bench: table 6.2 and clause 6.2.5. */
public final class WallFactor {
    public static final double BENCH = 1.5;
    /** The upper end for a wall in permafrost that is entered at thawed strength. */
    public static final double THAWED = 1.05;

    public static final Parameter<Option> STAGE = Symbols.choice(
                    "stage",
                    Messages.STAGE,
                    Messages.DESIGN_ROCK,
                    Messages.DESIGN_SOIL,
                    Messages.OPERATION,
                    Messages.CLOSURE)
            .optional();
    public static final Parameter<Option> ROLE = Symbols.choice(
                    "wall",
                    Messages.ROLE,
                    Messages.FINAL,
                    Messages.WORKING,
                    Messages.BENCH,
                    Messages.CREEP,
                    Messages.THAWED)
            .withDefault(Option.of(Messages.FINAL));

    private static final double[][] BY_STAGE = {{1.5, 1.4}, {1.3, 1.2}, {1.3, 1.2}, {1.2, 1.1}};
    /** For a bench, for clay at its creep limit, and for thawed permafrost. */
    private static final double[] AT_ANY_STAGE = {BENCH, 1.0, THAWED};

    private WallFactor() {}

    /** Adds it as the value {@code nRequired}. */
    public static double lookUp(Arguments arguments, Working working) {
        int role = Symbols.index(arguments, ROLE);
        double required = role < 2 ? BY_STAGE[Symbols.index(arguments, STAGE)][role] : AT_ANY_STAGE[role - 2];
        working.citing(
                        role < 2
                                ? Vnimi.table("6.2")
                                : Symbols.is(arguments, ROLE, Messages.THAWED)
                                        ? Vnimi.appendix("20")
                                        : Vnimi.clause("6.2.4, 6.2.5"))
                .lookUp("nRequired", "[n]", Terms.REQUIRED, Amount.factor(required));
        return required;
    }
}
