package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import org.scarp.mechanics.slope.Degrees;

/**
 * A vertical slice as formulas (5.6) to (5.8) see it.
 *
 * @param down P, with any vertical load
 * @param out the horizontal load towards the pit
 * @param cohesion C l
 * @param water D
 */
public record Slice(double down, double out, double sin, double cos, double tanPhi, double cohesion, double water) {
    public static Slice of(double weight, double dip, double tanPhi, double cohesion, double water) {
        return new Slice(weight, 0, Degrees.sin(dip), Degrees.cos(dip), tanPhi, cohesion, water);
    }

    public static List<Slice> of(Prism prism) {
        List<Slice> slices = new ArrayList<>();
        for (Prism.Block block : prism.blocks()) {
            Face base = block.base();
            slices.add(new Slice(
                    block.weight() - block.load().y(),
                    -block.load().x(),
                    base.along().y(),
                    base.along().x(),
                    base.tanPhi(),
                    base.cohesion(),
                    base.water()));
        }
        return slices;
    }

    public double dip() {
        return Math.toDegrees(Math.atan2(sin, cos));
    }

    public double normal() {
        return down * cos - out * sin;
    }

    public double driving() {
        return down * sin + out * cos;
    }

    /** N − D, which is not let below zero. */
    public double effective() {
        return Math.max(0, normal() - water);
    }

    public double resisting() {
        return effective() * tanPhi + cohesion;
    }
}
