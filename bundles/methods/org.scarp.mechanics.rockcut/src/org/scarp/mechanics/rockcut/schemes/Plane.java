package org.scarp.mechanics.rockcut.schemes;

import org.scarp.api.result.Reference;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.ShearStrength;

/** A surface of weakness in the section. Its dip is positive towards the cut, and negative into the hill. */
public record Plane(double dip, ShearStrength strength) {
    public static final Term DIP = Term.degrees("beta", "β", Messages.UPPER_DIP);
    public static final Term LOWER_DIP = Term.degrees("delta", "δ", Messages.LOWER_DIP);
    public static final Term BACK_DIP = Term.degrees("psi", "ψ", Messages.BACK_DIP);
    static final Term HELD_DEPTH = Term.metres("hPrime", "h′", Messages.HELD_DEPTH);

    /** Whether friction alone cannot hold rock on it. */
    public boolean slides() {
        return dip > strength.phi() + 1e-9 && dip < 90;
    }

    /** h′; infinite if friction holds any depth. */
    double heldDepth(double gamma) {
        return slides() ? strength.heldDepth(gamma, dip) : Double.POSITIVE_INFINITY;
    }

    double explainHeldDepth(Working working, double gamma, Term angle, Reference source) {
        return working.step(
                HELD_DEPTH,
                "Cj cos ρj / (γ cos β sin(β − ρj))".replace("β", angle.symbol()),
                heldDepth(gamma),
                source,
                "{0} · cos {1}° / ({2} · cos {3}° · sin({3}° − {1}°))",
                strength.c(),
                strength.phi(),
                gamma,
                dip);
    }
}
