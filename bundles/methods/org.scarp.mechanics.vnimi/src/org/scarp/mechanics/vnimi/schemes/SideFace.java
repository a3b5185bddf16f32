package org.scarp.mechanics.vnimi.schemes;

import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;

/**
 * What a side face of a short slide adds: Coulomb friction under Rankine's active pressure (appendix 7, formula (6)).
 */
public final class SideFace {
    private SideFace() {}

    /**
     * @param area Σ h l cos j over the slices of the end section
     * @param moment Σ h² l cos j
     */
    public static double resistance(ShearStrength rock, double gamma, double area, double moment) {
        return Math.pow(Degrees.tan(rock.epsilon()), 2) * (rock.c() * area + gamma * rock.tan() * moment / 2);
    }
}
