package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Working.degrees;

import org.scarp.api.result.Refusal;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** The angles by which a slip surface bends where it leaves a contact: formulas (5.17) and (5.20). */
public record Kinks(ShearStrength rock, ShearStrength contact) {
    /** @throws Refusal unless 0 < φ and φ′ ≤ φ */
    public static void require(ShearStrength rock, ShearStrength contact) {
        if (rock.phi() == 0 || contact.phi() > rock.phi()) {
            throw Refusal.invalidInput(Terms.CONTACT_STRONGER);
        }
    }

    public double delta() {
        return Degrees.asin(Math.min(1, Degrees.sin(contact.phi()) / Degrees.sin(rock.phi())));
    }

    /** θ′, where the contact is the upper part of the surface. */
    public double below() {
        return 45 - (rock.phi() - contact.phi()) / 2 - delta() / 2;
    }

    /** θ, where the contact is the lower part. */
    public double above() {
        return 45 + (rock.phi() - contact.phi()) / 2 - delta() / 2;
    }

    public void explainBelow(Working working) {
        working.citing(Vnimi.formula("5.3.5", "(5.17)"))
                .derive(
                        "thetaPrime",
                        Messages.KINK_BELOW,
                        degrees(below()),
                        "θ′ = 45° − (φ − φ′) / 2 − arcsin(sin φ′ / sin φ) / 2",
                        "45° − ({0}° − {1}°) / 2 − arcsin(sin {1}° / sin {0}°) / 2",
                        rock.phi(),
                        contact.phi());
    }

    public void explainAbove(Working working) {
        working.citing(Vnimi.formula("5.3.10", "(5.20)"))
                .derive(
                        "theta",
                        Messages.KINK_ABOVE,
                        degrees(above()),
                        "θ = 45° + (φ − φ′) / 2 − arcsin(sin φ′ / sin φ) / 2",
                        "45° + ({0}° − {1}°) / 2 − arcsin(sin {1}° / sin {0}°) / 2",
                        rock.phi(),
                        contact.phi());
    }

    static Kinks design(Wall wall, ShearStrength contact, double factor) {
        return new Kinks(wall.rock().reduced(factor), contact.reduced(factor));
    }
}
