package org.scarp.method.pitcharts;

import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.PHI;

import org.scarp.api.input.Arguments;
import org.scarp.api.result.Origin;
import org.scarp.api.text.Text;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.schemes.Kinks;

/** Formulas (5.17) and (5.20). */
public final class KinkAngles extends Rule {
    public KinkAngles() {
        super(
                Messages.KINK_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.formula("5.3.5, 5.3.10", "(5.17), (5.20)"),
                Text.EMPTY,
                PHI,
                CONTACT_PHI,
                DIVISOR);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        ShearStrength rock = new ShearStrength(0, arguments.get(PHI));
        ShearStrength contact = new ShearStrength(0, arguments.get(CONTACT_PHI));
        Kinks.require(rock, contact);
        Kinks kinks = new Kinks(rock.reduced(arguments.get(DIVISOR)), contact.reduced(arguments.get(DIVISOR)));
        kinks.explainAbove(working);
        kinks.explainBelow(working);
    }
}
