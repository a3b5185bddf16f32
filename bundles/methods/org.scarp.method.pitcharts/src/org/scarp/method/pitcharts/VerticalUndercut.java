package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.TENSILE;
import static org.scarp.mechanics.vnimi.Working.metres;

import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Undercut;

/** Formulas (5.14) and (5.15). */
public final class VerticalUndercut extends Rule {
    private static final Parameter<Double> DIP =
            Parameter.number("beta", Terms.DIP, Unit.DEGREE, Range.atLeast(0).below(90));

    public VerticalUndercut() {
        super(
                Messages.UNDERCUT_SUMMARY,
                Origin.RECONSTRUCTED,
                Vnimi.formula("5.3.2", "(5.14)"),
                Messages.UNDERCUT_REMARK,
                DIP,
                CONTACT_COHESION,
                CONTACT_PHI,
                COHESION,
                PHI,
                GAMMA,
                TENSILE,
                DIVISOR);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Working aside = working.aside();
        double beta = arguments.get(DIP);
        double gamma = arguments.get(GAMMA);
        double tensile = arguments.get(TENSILE) / arguments.get(DIVISOR);
        ShearStrength rock = aside.design(Symbols.rock(arguments), arguments.get(DIVISOR), false);
        ShearStrength contact = aside.design(Symbols.contact(arguments), arguments.get(DIVISOR), true);
        aside.crackDepth(rock, gamma);
        double inMass = VerticalSlope.height(rock, gamma, tensile);
        aside.value("Hmass", "Hv", Messages.MASS_HEIGHT, metres(inMass));
        double onContact = Double.POSITIVE_INFINITY;
        if (beta > contact.phi()) {
            double held = Undercut.heldDepth(contact, gamma, beta, aside);
            onContact = held
                    + Math.sqrt(2 * tensile * held * Degrees.tan(beta) * Degrees.cot(beta - contact.phi()) / gamma);
            aside.derive(
                    "Hcontact",
                    Messages.CONTACT_HEIGHT,
                    metres(onContact),
                    "Hv′ = h′ + √(2 σp h′ tan β cot(β − φ′) / γ)",
                    "{0} + √(2 · {1} · {0} · tan {2}° · cot({2}° − {3}°) / {4})",
                    held,
                    tensile,
                    beta,
                    contact.phi(),
                    gamma);
            if (Math.min(onContact, 2 * held) < inMass) {
                VerticalSlope.checkCrack(held, onContact, aside);
            }
            // Without a crack the block is a whole wedge, which stands twice as high.
            if (onContact > 2 * held) {
                onContact = 2 * held;
                aside.citing(Vnimi.OWN)
                        .step(Messages.CONTACT_HEIGHT, metres(onContact), "Hv′ = 2 h′", "2 · {0}", held)
                        .note(Messages.NO_CRACK);
            }
        }
        working.value("H", "H", Terms.LIMIT_HEIGHT, metres(Math.min(inMass, onContact)))
                .value("governs", "", Messages.GOVERNS, Option.of(onContact < inMass ? Terms.CONTACT : Terms.ROCK_MASS))
                .adopt(aside);
    }
}
