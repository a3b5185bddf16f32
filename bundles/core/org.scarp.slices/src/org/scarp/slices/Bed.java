package org.scarp.slices;

import java.util.stream.DoubleStream;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Edge;

/** One stratum in one column, on one side of its water line: what a base that lies in it needs to know. */
final class Bed {
    // Only a FixedMass changes the soil, in a terrain of its own.
    Soil soil;
    double gamma;
    Strength strength;
    /** The index of its piezometric line, or −1. */
    final int water;
    /** NaN unless it replaces the line's pore pressure. */
    double ru;
    /** Its Mohr-Coulomb values, before any growth or anisotropy; 0 for other kinds of strength. */
    double cohesion;

    double tanPhi;
    /** Whether those two values are all there is to it. */
    final boolean plain;

    final boolean belowWater;

    private final Frame frame;
    private final double left;
    private final double top;
    private final double topSlope;
    /** For each sector of anisotropy: the tangents of its limits, c and tan φ. */
    private double[] sectors;

    /** The top is that of the whole stratum, across a column from {@code left} to {@code right}. */
    Bed(Soil soil, Soil.State state, int water, Frame frame, Edge top, double left, double right) {
        this.soil = soil;
        this.water = water;
        this.frame = frame;
        this.left = left;
        this.top = top.left();
        topSlope = (top.right() - top.left()) / (right - left);
        belowWater = state == soil.belowWater();
        gamma = state.gamma();
        strength = state.strength();
        ru = soil.ru().orElse(Double.NaN);
        plain = strength instanceof Strength.MohrCoulomb;
        Strength basic = strength instanceof Strength.Growing growing
                ? growing.atTop()
                : strength instanceof Strength.Anisotropic anisotropic ? anisotropic.general() : strength;
        cohesion = basic instanceof Strength.MohrCoulomb linear ? linear.c() : 0;
        tanPhi = basic instanceof Strength.MohrCoulomb linear ? tan(linear.phi()) : 0;
        sectors = strength instanceof Strength.Anisotropic anisotropic
                ? anisotropic.sectors().stream()
                        .flatMapToDouble(sector -> DoubleStream.of(
                                tan(sector.from()),
                                tan(sector.to()),
                                sector.strength().c(),
                                tan(sector.strength().phi())))
                        .toArray()
                : new double[0];
    }

    /** A bed in the same place, of another soil whose strength is of the same kind. */
    Bed of(Soil other) {
        return new Bed(
                other,
                belowWater ? other.belowWater() : other.aboveWater(),
                water,
                frame,
                new Edge(top, top + topSlope),
                left,
                left + 1);
    }

    /** Takes the soil of another bed, and keeps its own place. */
    void takeSoil(Bed model) {
        soil = model.soil;
        gamma = model.gamma;
        strength = model.strength;
        ru = model.ru;
        cohesion = model.cohesion;
        tanPhi = model.tanPhi;
        sectors = model.sectors;
    }

    static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    boolean isImpenetrable() {
        return strength instanceof Strength.Impenetrable;
    }

    boolean isCurved() {
        return strength instanceof Strength.Power
                || strength instanceof Strength.Tabulated
                || strength instanceof Strength.HoekBrown;
    }

    double cohesionAt(double x, double y) {
        if (strength instanceof Strength.Growing growing) {
            double datum = growing.datum().isPresent()
                    ? growing.datum().getAsDouble() - frame.originY()
                    : top + topSlope * (x - left);
            return cohesion + growing.rate() * Math.max(0, datum - y);
        }
        return cohesion;
    }

    /** Sets the strength of slice i, whose base has its middle at (x, y), where it depends on place or direction. */
    void setStrength(Slices slices, int i, double x, double y) {
        slices.cohesion[i] = cohesionAt(x, y);
        slices.curved |= isCurved();
        double rise = -frame.direction() * slices.sin[i] / slices.cos[i];
        for (int at = 0; at < sectors.length; at += 4) {
            if (rise >= sectors[at] - Column.SAME_X && rise <= sectors[at + 1] + Column.SAME_X) {
                slices.cohesion[i] = sectors[at + 2];
                slices.tanPhi[i] = sectors[at + 3];
                return;
            }
        }
    }

    /** The least strength at a point under a normal stress, by which weak seams are told from their surroundings. */
    double leastStrength(double x, double y, double sigma) {
        if (isCurved()) {
            Envelope envelope = new Envelope();
            envelope.touch(strength, sigma);
            return envelope.cohesion + sigma * envelope.tanPhi;
        }
        double least = isImpenetrable() ? Double.POSITIVE_INFINITY : cohesionAt(x, y) + sigma * tanPhi;
        for (int at = 0; at < sectors.length; at += 4) {
            least = Math.min(least, sectors[at + 2] + sigma * sectors[at + 3]);
        }
        return least;
    }
}
