package org.scarp.method.pitremedies;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.TENSILE;
import static org.scarp.mechanics.vnimi.Working.force;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Formula (8.1), and clause 8.2.4 for a curved surface. */
public final class Buttress extends Rule {
    private static final Parameter<Double> WEIGHT =
            Symbols.force("P", Messages.SLIDE_WEIGHT).optional();
    private static final Parameter<Double> DIP = Parameter.number(
                    "beta", Terms.DIP, Unit.DEGREE, Range.atLeast(0).below(90))
            .optional();
    private static final Parameter<Double> LENGTH =
            Symbols.length("L", Messages.SLIP_LENGTH).optional();
    private static final Parameter<Double> CRACK =
            Symbols.distance("hp", Messages.CRACK_HEIGHT).withDefault(0.0);
    private static final Parameter<Double> DRIVING =
            Symbols.force("T", Messages.CURVED_DRIVING).optional();
    private static final Parameter<Double> RESISTING =
            Symbols.force("U", Messages.CURVED_RESISTING).optional();
    private static final Parameter<Double> FRICTION = Parameter.number(
            "f", Messages.BUTTRESS_FRICTION, Unit.ONE, Range.atLeast(0.05).atMost(2));
    private static final Parameter<Double> FILL =
            Symbols.unitWeight("gamma", Messages.FILL_WEIGHT).optional();

    public Buttress() {
        super(
                Messages.BUTTRESS_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("8.2.4", "(8.1)"),
                Messages.BUTTRESS_REMARK,
                REQUIRED,
                FRICTION,
                FILL,
                WEIGHT,
                DIP,
                LENGTH,
                CONTACT_COHESION.optional(),
                CONTACT_PHI.optional(),
                TENSILE,
                CRACK,
                DRIVING,
                RESISTING);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Symbols.requireOne(arguments, WEIGHT, DRIVING);
        double factor = arguments.get(REQUIRED);
        Working aside = working.aside();
        double lacking;
        if (arguments.find(DRIVING).isPresent()) {
            lacking = arguments.get(DRIVING) - arguments.get(RESISTING) / factor;
            aside.citing(Vnimi.clause("8.2.4"))
                    .derive(
                            "deltaF",
                            Messages.LACKING,
                            force(lacking),
                            "ΔF = Σ T − Σ U / n",
                            "{0} − {1} / {2}",
                            arguments.get(DRIVING),
                            arguments.get(RESISTING),
                            factor);
        } else {
            ShearStrength contact = aside.design(Symbols.contact(arguments), factor, true);
            double beta = arguments.get(DIP);
            double tensile = arguments.get(TENSILE) / factor;
            lacking = arguments.get(WEIGHT) * (Degrees.sin(beta) - Degrees.cos(beta) * contact.tan())
                    - contact.c() * arguments.get(LENGTH)
                    - tensile * arguments.get(CRACK);
            aside.derive(
                            "deltaF",
                            Messages.LACKING,
                            force(lacking),
                            "ΔF = P (sin β − cos β tan φ′) − C′ L − σp hp",
                            "{0} · (sin {1}° − cos {1}° · {2}) − {3} · {4} − {5} · {6}",
                            arguments.get(WEIGHT),
                            beta,
                            contact.tan(),
                            contact.c(),
                            arguments.get(LENGTH),
                            tensile,
                            arguments.get(CRACK))
                    .note(Messages.NO_WATER);
        }
        double weight = Math.max(0, lacking) * factor / arguments.get(FRICTION);
        working.value("P0", "P0", Messages.BUTTRESS_WEIGHT, force(weight)).adopt(aside);
        working.step(
                        Messages.BUTTRESS_WEIGHT,
                        force(weight),
                        "P0 = max(0, ΔF) / (f / n)",
                        "{0} / ({1} / {2})",
                        Math.max(0, lacking),
                        arguments.get(FRICTION),
                        factor)
                .value("needed", "", Messages.NEEDED, new Flag(lacking > 0));
        arguments
                .find(FILL)
                .ifPresent(gamma -> working.derive(
                        "S",
                        Messages.AREA,
                        new Amount(weight / gamma, Unit.SQUARE_METRE, 1),
                        "S = P0 / γ",
                        "{0} / {1}",
                        weight,
                        gamma));
    }
}
