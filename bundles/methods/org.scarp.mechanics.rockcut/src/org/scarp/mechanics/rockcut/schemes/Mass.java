package org.scarp.mechanics.rockcut.schemes;

import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.ShearStrength;

/** Rock or weathered soil, taken as alike in all directions. */
public record Mass(double gamma, ShearStrength strength) {

    public Mass reduced(double factor) {
        return new Mass(gamma, strength.reduced(factor));
    }

    /** H90. */
    public double crackDepth() {
        return strength.crackDepth(gamma);
    }

    public double explainCrackDepth(Working working) {
        return working.step(
                Term.VERTICAL_HEIGHT,
                "2 Cm / γ · cot(45° − ρ/2)",
                crackDepth(),
                Tsniis.table(1),
                "2 · {0} / {1} · cot(45° − {2}° / 2)",
                strength.c(),
                gamma,
                strength.phi());
    }
}
