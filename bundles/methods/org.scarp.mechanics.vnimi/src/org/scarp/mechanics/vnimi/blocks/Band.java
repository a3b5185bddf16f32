package org.scarp.mechanics.vnimi.blocks;

import java.util.Optional;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.mechanics.slope.Degrees;

/**
 * The part of a column that is one soil, all above or all below its water line.
 *
 * @param tanPhi of the general strength, worked out once
 * @param roof the top of its stratum
 * @param waterLevel means nothing unless there is water
 */
record Band(
        Region region,
        Soil.State state,
        double tanPhi,
        Edge bottom,
        Edge top,
        Edge roof,
        Optional<Groundwater> water,
        Edge waterLevel) {
    boolean isHard() {
        return state.strength() instanceof Strength.Impenetrable;
    }

    /** The strength that does not depend on depth or direction. */
    static Strength.MohrCoulomb general(Soil soil, Strength strength) {
        if (strength instanceof Strength.MohrCoulomb plain) {
            return plain;
        }
        if (strength instanceof Strength.Growing growing) {
            return growing.atTop();
        }
        if (strength instanceof Strength.Anisotropic anisotropic) {
            return anisotropic.general();
        }
        if (strength instanceof Strength.Impenetrable) {
            return new Strength.MohrCoulomb(0, 0);
        }
        throw Refusal.invalidInput(Messages.CURVED_ENVELOPE, soil.name());
    }

    /** On a plane of a slope through a point, whose x is its offset in the column. */
    Strength.MohrCoulomb strength(Frame frame, double offset, double y, double slope) {
        if (state.strength() instanceof Strength.Growing growing) {
            double datum = growing.datum().isPresent()
                    ? growing.datum().getAsDouble() - frame.origin().y()
                    : roof.at(offset);
            return new Strength.MohrCoulomb(
                    Math.max(0, growing.atTop().c() + growing.rate() * Math.max(0, datum - y)),
                    growing.atTop().phi());
        }
        if (state.strength() instanceof Strength.Anisotropic anisotropic && !Double.isNaN(slope)) {
            double dip = frame.sign() * Degrees.atan(slope);
            for (Strength.Sector sector : anisotropic.sectors()) {
                if (dip >= sector.from() && dip <= sector.to()) {
                    return sector.strength();
                }
            }
        }
        return general(region.soil(), state.strength());
    }
}
