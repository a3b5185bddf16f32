package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.TENSILE;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Unknowns;

/** Formulas (6.10) to (6.12). */
public final class DesignStrength extends Rule {
    private static final Parameter<Double> FACTOR =
            Parameter.of("n", Terms.DIVISOR, REQUIRED.domain()).optional();
    private static final Parameter<Double> PART = Parameter.of("ni", Messages.PARTIAL, REQUIRED.domain());
    private static final Parameter<List<Arguments>> PARTS =
            Symbols.rows("factors", Messages.PARTIALS, PART).optional();

    public DesignStrength() {
        super(
                Messages.DESIGN_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("6.2.2", "(6.11)"),
                Messages.DESIGN_REMARK,
                COHESION,
                PHI,
                FACTOR,
                PARTS,
                CONTACT_COHESION.optional(),
                CONTACT_PHI.optional(),
                TENSILE);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Symbols.requireOne(arguments, FACTOR, PARTS);
        double factor = arguments
                .find(FACTOR)
                .orElseGet(() -> Symbols.filled(arguments, PARTS).stream()
                        .mapToDouble(row -> row.get(PART))
                        .reduce(1, (a, b) -> a * b));
        if (factor > Unknowns.GREATEST_FACTOR) {
            throw Refusal.invalidInput(Messages.PRODUCT_TOO_LARGE, Unknowns.GREATEST_FACTOR);
        }
        arguments
                .find(PARTS)
                .ifPresent(rows -> working.citing(Vnimi.formula("6.2.3", "(6.12)"))
                        .step(Terms.DIVISOR, Amount.factor(factor), "n = Π ni", ""));
        ShearStrength design = working.design(Symbols.rock(arguments), factor, false);
        working.value("Cn", "Cn", Terms.DESIGN_COHESION, stress(design.c()))
                .value("phiN", "φn", Terms.DESIGN_FRICTION, degrees(design.phi()));
        if (arguments.find(CONTACT_COHESION).isPresent()
                || arguments.find(CONTACT_PHI).isPresent()) {
            ShearStrength contact = working.design(Symbols.contact(arguments), factor, true);
            working.value("CjN", "Cn′", Terms.DESIGN_CONTACT_COHESION, stress(contact.c()))
                    .value("phiJN", "φn′", Terms.DESIGN_CONTACT_FRICTION, degrees(contact.phi()));
        }
        if (arguments.get(TENSILE) > 0) {
            working.citing(Vnimi.OWN)
                    .derive(
                            "sigmaPN",
                            Messages.DESIGN_TENSILE,
                            stress(arguments.get(TENSILE) / factor),
                            "σpn = σp / n",
                            "{0} / {1}",
                            arguments.get(TENSILE),
                            factor);
        }
        working.value("n", "n", Terms.DIVISOR, Amount.factor(factor)).note(Messages.ONLY_ONCE);
    }
}
