package org.scarp.mechanics.vnimi.schemes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Prism;
import org.scarp.mechanics.vnimi.blocks.Solver;
import org.scarp.mechanics.vnimi.blocks.Transfer;
import org.scarp.mechanics.vnimi.blocks.Trial;

/**
 * Clause 5.3.11: the whole surface follows a contact that leaves the toe at β and steepens on a circle, up to the worst
 * vertical crack.
 */
public record Trough(double beta, double radius, ShearStrength contact) implements Scheme {
    private static final Solver TRANSFER = new Transfer();
    private static final int CHORDS = 12;
    private static final double STEEPEST = 85;

    @Override
    public Trial worst(Site site, double factor) {
        if (site.wall().alpha() <= beta) {
            return Trial.NONE;
        }
        double last = lastDip(site.wall());
        return Trial.worst(
                dip -> {
                    List<Point> arc = Fisenko.arc(at(dip), dip, Site.TOE, CHORDS);
                    Mechanism mechanism = new Mechanism(arc.get(0));
                    arc.subList(1, arc.size())
                            .forEach(node -> mechanism
                                    .slide(node, Mechanism.Bed.of(contact))
                                    .part(90, 0));
                    return TRANSFER.trial(site.massif(), mechanism, factor);
                },
                beta + 0.02 * (last - beta),
                last,
                16);
    }

    @Override
    public Site site(Wall wall) {
        return wall.site(
                List.of(), Math.max(at(lastDip(wall)).x() - wall.crest().x(), 0) / 3);
    }

    @Override
    public Optional<Weakness> weakness(Wall wall, Prism prism) {
        List<Point> line = new ArrayList<>(prism.nodes());
        Collections.reverse(line);
        return Optional.of(new Weakness(line, contact));
    }

    @Override
    public void explain(Wall wall, double factor, Working working) {
        working.design(contact, factor, true);
    }

    /** Where the contact reaches the level of the crest, or stands nearly upright. */
    private double lastDip(Wall wall) {
        double cos = Math.max(Degrees.cos(STEEPEST), Degrees.cos(beta) - wall.height() / radius);
        return Math.max(beta, Math.toDegrees(Math.acos(cos)));
    }

    private Point at(double dip) {
        return new Point(
                radius * (Degrees.sin(dip) - Degrees.sin(beta)), radius * (Degrees.cos(beta) - Degrees.cos(dip)));
    }
}
