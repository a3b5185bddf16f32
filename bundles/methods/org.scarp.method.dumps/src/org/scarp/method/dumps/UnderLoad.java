package org.scarp.method.dumps;

import org.scarp.api.geometry.Point;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Summation;
import org.scarp.mechanics.vnimi.blocks.Trial;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Site;
import org.scarp.mechanics.vnimi.schemes.Wall;

/**
 * Clause 9.4.1: surfaces that start on the platform at ω, without a crack, and leave the face at ε. They start at the
 * rear of the load, and for a strip also under it and behind it.
 */
record UnderLoad() implements Scheme {
    private static final Homogeneous SURFACES = new Homogeneous(Summation.PLAIN, 12);
    private static final int STEPS = 8;

    @Override
    public Trial worst(Site site, double factor) {
        if (site.wall().loads().get(0) instanceof SurfaceLoad.Line line) {
            return from(site, factor, line.x());
        }
        SurfaceLoad.Strip strip = (SurfaceLoad.Strip) site.wall().loads().get(0);
        double width = strip.x2() - strip.x1();
        return Trial.worst(x -> from(site, factor, x), strip.x1() + 0.05 * width, strip.x2(), 4)
                .or(Trial.worst(
                        x -> from(site, factor, x),
                        strip.x2(),
                        strip.x2() + 0.5 * site.wall().height(),
                        2));
    }

    /** The exit is searched from the toe up to the level of the platform. */
    private static Trial from(Site site, double factor, double x) {
        Wall wall = site.wall();
        double alpha = Mechanism.dip(wall.face().get(1), wall.face().get(0));
        double exitDip = alpha - wall.rock().reduced(factor).epsilon();
        Point head = new Point(x, wall.height());
        return Trial.worst(
                root -> {
                    double level = wall.height() * (1 - root * root);
                    return SURFACES.trial(site, factor, head, new Point(level * Degrees.cot(alpha), level), exitDip);
                },
                0.02,
                1,
                STEPS);
    }
}
