package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.result.Result;

/** Clauses 5.1.10 and 5.1.11: friction and cohesion are fully mobilised on the bases and between the blocks. */
public record ForcePolygon() implements Solver {
    /** The sine of the least angle between the reactions on a block; at less they lock. */
    private static final double LOCKED = 0.02;

    /**
     * The forces on one block.
     *
     * @param normal N, the effective force on the base
     * @param thrust E, the effective normal force on its lower interface; for the last block, the reserve ΔF
     * @param passed the whole force of the block below on this one
     * @param unbalanced what the known forces leave over, across the reaction of the base
     * @param reversed whether the block moves up its lower interface, as at a convex bend
     */
    record Reactions(double normal, double thrust, Force passed, double unbalanced, boolean reversed) {}

    @Override
    public boolean upright() {
        return false;
    }

    @Override
    public double reserve(Prism prism, double factor) {
        List<Reactions> all = reactions(prism, factor);
        return all.isEmpty()
                ? Double.POSITIVE_INFINITY
                : all.get(all.size() - 1).thrust();
    }

    @Override
    public void explain(Prism prism, double factor, Result.Builder result) {
        new PolygonReport(prism, factor, reactions(prism, factor)).addTo(result);
    }

    /** From the top down; none if the blocks lock. */
    static List<Reactions> reactions(Prism prism, double factor) {
        List<Reactions> all = new ArrayList<>();
        Force above = Force.ZERO;
        for (int i = 0; i < prism.blocks().size(); i++) {
            Prism.Block block = prism.blocks().get(i);
            Force reaction = reaction(block.base(), factor);
            Force known = new Force(0, -block.weight())
                    .plus(block.load())
                    .plus(block.base().along().times(block.base().cohesion() / factor))
                    .plus(block.base().along().turned().times(block.base().water()))
                    .minus(above);
            if (i + 1 == prism.blocks().size()) {
                double normal = -known.dot(block.base().along().turned());
                double reserve =
                        known.plus(reaction.times(normal)).dot(block.base().along());
                all.add(new Reactions(normal, reserve, Force.ZERO, -reserve, false));
                break;
            }
            Face side = prism.borders().get(i + 1).face();
            Force below = reaction(prism.blocks().get(i + 1).base(), factor);
            // Each block moves at right angles to its reaction, which settles the sense of the slip between two.
            int sense = below.cross(reaction) < -1e-12 ? -1 : 1;
            Force across = side.along().turned().times(-1);
            Force push = across.plus(side.along().times(sense * side.tanPhi() / factor));
            double opening = push.cross(reaction);
            if (opening < LOCKED * push.size() * reaction.size()
                    || push.cross(below) < LOCKED * push.size() * below.size()) {
                return List.of();
            }
            Force fixed = side.along().times(sense * side.cohesion() / factor).plus(across.times(side.water()));
            known = known.plus(fixed);
            double thrust = -known.cross(reaction) / opening;
            above = fixed.plus(push.times(thrust));
            all.add(new Reactions(
                    known.cross(push) / opening, thrust, above, -known.cross(reaction) / reaction.size(), sense < 0));
        }
        return all;
    }

    /** The force on a base for N = 1. */
    static Force reaction(Face base, double factor) {
        return base.along().turned().plus(base.along().times(base.tanPhi() / factor));
    }
}
