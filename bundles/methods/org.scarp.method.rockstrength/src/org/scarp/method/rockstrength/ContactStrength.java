package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Appendix 17, tables 3 and 4. */
public final class ContactStrength extends Rule {
    private static final Parameter<Option> ROCK = Symbols.choice(
            "rock", Messages.ROCK, Messages.SANDSTONE, Messages.SILTSTONE, Messages.MUDSTONE, Messages.COAL);
    private static final Parameter<Option> SURFACE = Symbols.choice(
            "surface",
            Messages.SURFACE,
            Messages.EVEN_SMOOTH,
            Messages.UNEVEN_SMOOTH,
            Messages.EVEN_ROUGH,
            Messages.UNEVEN_ROUGH,
            Messages.SLICKENSIDED);
    private static final Parameter<Option> KIND = Symbols.choice(
            "contact",
            Terms.CONTACT,
            Messages.DISTURBED,
            Messages.METAMORPHOSED,
            Messages.FAULT,
            Messages.COMPACTED,
            Messages.UNCOMPACTED);
    /** By rock: from and to for each surface. */
    private static final double[][] FRICTION = {
        {15, 20, 20, 26, 24, 29, 28, 36, 7, 15},
        {14, 18, 18, 23, 22, 26, 25, 33, 7, 15},
        {12, 17, 17, 21, 20, 24, 23, 30, 7, 15},
        {14, 19, 18, 25, 23, 27, 25, 35, 7, 15}
    };
    /** In tf/m². The last kind has half the cohesion of the mass. */
    private static final double[][] HOLD = {{0, 5}, {5, 10}, {5, 10}, {10, 20}};

    public ContactStrength() {
        super(
                Messages.CONTACT_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendixTable("17", "3, 4"),
                Text.EMPTY,
                ROCK,
                SURFACE,
                KIND,
                COHESION.optional());
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double[] friction = FRICTION[Symbols.index(arguments, ROCK)];
        int surface = 2 * Symbols.index(arguments, SURFACE);
        working.lookUp("phiJ", "φ′", Terms.CONTACT_FRICTION, degrees(friction[surface]))
                .value("phiJMax", "", Messages.UPPER.with("φ′"), degrees(friction[surface + 1]));
        if (Symbols.is(arguments, KIND, Messages.UNCOMPACTED)) {
            working.derive(
                    "Cj",
                    Terms.CONTACT_COHESION,
                    stress(arguments.get(COHESION) / 2),
                    "C′ = C / 2",
                    "{0} / 2",
                    arguments.get(COHESION));
        } else {
            double[] hold = HOLD[Symbols.index(arguments, KIND)];
            working.lookUp("Cj", "C′", Terms.CONTACT_COHESION, stress(hold[0] * Unit.TF_PER_M2.size()))
                    .value("CjMax", "", Messages.UPPER.with("C′"), stress(hold[1] * Unit.TF_PER_M2.size()));
        }
        working.note(Messages.LOWER_ENDS);
    }
}
