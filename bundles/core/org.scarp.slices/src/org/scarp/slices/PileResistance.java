package org.scarp.slices;

import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Support;
import org.scarp.slices.strata.Column;

/** The horizontal force with which a pile row or wall resists, against the level at which a surface crosses it. */
final class PileResistance {
    private static final int STEPS = 400;
    /** Below this tan φ the general formula loses its digits, and that for φ = 0 is as good. */
    private static final double FRICTIONLESS = 1e-6;

    final Support support;
    final double x;
    final double top;
    final double bottom;

    /** The force of Ito and Matsui from the top down to each step; empty if it does not apply. */
    private final double[] cumulative;

    PileResistance(Terrain terrain, Support support) {
        this.support = support;
        x = terrain.frame.x(support.x());
        top = Math.min(
                terrain.highestGround(x), support.top().orElse(Double.POSITIVE_INFINITY) - terrain.frame.originY());
        bottom = support.bottom() - terrain.frame.originY();
        cumulative = new double[support.itoMatsuiDiameter().isPresent() ? STEPS + 1 : 0];
        int c = terrain.columnAt(x - Column.SAME_X);
        for (int step = 1; step < cumulative.length; step++) {
            double y = top + (bottom - top) * (step - 0.5) / STEPS;
            cumulative[step] = cumulative[step - 1] + load(terrain, c, y) * (top - bottom) / STEPS;
        }
    }

    /** Per metre run, for a level between the top and the bottom. */
    double force(double level) {
        double given = support.shear().orElse(Double.POSITIVE_INFINITY);
        if (cumulative.length == 0) {
            return given;
        }
        double position = STEPS * (top - level) / (top - bottom);
        int step = Math.min(STEPS - 1, (int) position);
        return Math.min(given, cumulative[step] + (position - step) * (cumulative[step + 1] - cumulative[step]));
    }

    /** The load on the row per metre run and metre of depth. The vertical stress is the effective one. */
    private double load(Terrain terrain, int c, double y) {
        Bed bed = terrain.beds[terrain.lineAbove(c, x, y)];
        if (bed.isCurved()) {
            throw Refusal.invalidInput(
                    Finding.error(Messages.ITO_MATSUI_NEEDS_MOHR_COULOMB, support.name(), bed.soil.name())
                            .about(support.id()));
        }
        double total = terrain.overburden(c, x, y);
        double head = bed.water < 0 ? 0 : terrain.water(bed.water, c, x) - y;
        if (head > 0 && terrain.section.water().get(bed.water).ponded()) {
            head = Math.min(head, terrain.ground(c, x) - y);
        }
        double pore = !Double.isNaN(bed.ru) ? bed.ru * total : head > 0 ? terrain.gammaW[bed.water] * head : 0;
        double spacing = support.spacing().orElseThrow();
        return bed.isImpenetrable()
                ? 0
                : itoMatsui(
                                bed.cohesionAt(x, y),
                                bed.tanPhi,
                                Math.max(0, total - pore),
                                spacing,
                                spacing - support.itoMatsuiDiameter().orElseThrow())
                        / spacing;
    }

    /** The load per metre of one pile by Ito and Matsui (1975), for a spacing D1 and a clear gap D2. */
    private static double itoMatsui(double c, double tanPhi, double stress, double spacing, double gap) {
        double width = spacing - gap;
        if (tanPhi < FRICTIONLESS) {
            return c * (spacing * (3 * Math.log(spacing / gap) + width / gap * Math.tan(Math.PI / 8)) - 2 * width)
                    + stress * width;
        }
        double phi = Math.atan(tanPhi);
        double root = Math.tan(Math.PI / 4 + phi / 2);
        double flow = root * root;
        double exponent = root * tanPhi + flow - 1;
        double spread = spacing * Math.pow(spacing / gap, exponent);
        double squeeze = Math.exp(width / gap * flow * tanPhi * Math.tan(Math.PI / 8 + phi / 4));
        double wedge = (2 * tanPhi + 2 * root + 1 / root) / exponent;
        return c * spread * ((squeeze - 2 * root * tanPhi - 1) / (flow * tanPhi) + wedge)
                - c * (spacing * wedge - 2 * gap / root)
                + stress / flow * (spread * squeeze - gap);
    }
}
