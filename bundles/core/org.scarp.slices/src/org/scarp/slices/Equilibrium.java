package org.scarp.slices;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.Unsolved;

/**
 * Finds the factor of one mass after another with any solver. What makes the problem more than the solver knows is
 * iterated here: a curved envelope is replaced by its tangents at the normal stresses, and passive forces are divided
 * by the factor.
 */
final class Equilibrium {
    private static final int MOST_STEPS = 60;
    private static final int MOST_FAILURES = 5;
    private static final int UNDAMPED_STEPS = 6;
    private static final double TOLERANCE = 1e-7;
    /** The share of the whole strength by which the tangents may miss the envelopes. */
    private static final double STRENGTH_TOLERANCE = 1e-5;

    final Slices slices;
    final Bracing bracing;
    final SliceSolver solver;
    final Outcome outcome = new Outcome();

    private final SliceFiller filler;
    private final OptionalDouble passiveFactor;
    private final Envelope envelope = new Envelope();
    private double[] stresses = {};

    /** Passive forces are divided by {@code passiveFactor}, or else by the factor that is found. */
    Equilibrium(Terrain terrain, SliceSolver solver, OptionalDouble passiveFactor) {
        this.solver = solver;
        this.passiveFactor = passiveFactor;
        filler = new SliceFiller(terrain);
        slices = filler.slices;
        bracing = new Bracing(slices);
    }

    void fill(SlipPath path, Abscissae faces, double centreX, double centreY) {
        filler.fill(path, faces, centreX, centreY);
        bracing.apply();
        if (passiveFactor.isPresent()) {
            bracing.setPassiveShare(1 / passiveFactor.getAsDouble());
        }
    }

    /** A slice whose base is near a contact but not on it, or −1. */
    int sliceBesideContact(double distance) {
        return IntStream.range(0, slices.count)
                .filter(i -> slices.contact[i] < 0
                        && slices.length[i] > 4 * distance
                        && filler.contactNear(i, distance) >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether there is a factor; it, or the reason, is in {@link #outcome}. */
    boolean solve() {
        return bracing.hasPassive() && passiveFactor.isEmpty() ? solveWithPassive() : solveStrength();
    }

    /** Finds the share t of the passive forces that equals 1 / K, by secants inside a bracket. */
    private boolean solveWithPassive() {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double share = 1;
        double lastShare = Double.NaN;
        double lastExcess = Double.NaN;
        int failures = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            bracing.setPassiveShare(share);
            double next = Double.NaN;
            if (solveStrength()) {
                double excess = 1 / outcome.factor() - share;
                if (Math.abs(excess) <= TOLERANCE * share) {
                    return true;
                }
                next = Double.isNaN(lastShare)
                        ? share + excess
                        : share - excess * (share - lastShare) / (excess - lastExcess);
                low = excess > 0 ? share : low;
                high = excess > 0 ? high : share;
                lastShare = share;
                lastExcess = excess;
            } else if (++failures > MOST_FAILURES) {
                return false;
            } else if (outcome.reason() == Unsolved.LIFTS_OFF) {
                low = share;
            } else {
                high = share;
                next = low == 0 ? share / 4 : Double.NaN;
            }
            share = next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : 2 * low;
        }
        outcome.reject(Messages.NOT_SETTLED);
        return false;
    }

    private boolean solveStrength() {
        if (!slices.curved) {
            return outcome.solve(solver, slices);
        }
        if (stresses.length < slices.count) {
            stresses = new double[2 * slices.count];
        }
        for (int i = 0; i < slices.count; i++) {
            stresses[i] =
                    (slices.vertical[i] / slices.width(i) - slices.porePressure[i]) * slices.cos[i] * slices.cos[i];
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < slices.count; i++) {
                if (isCurved(i)) {
                    envelope.touch(slices.bed(i).strength, stresses[i]);
                    slices.cohesion[i] = envelope.cohesion;
                    slices.tanPhi[i] = envelope.tanPhi;
                }
            }
            if (!outcome.solve(solver, slices)) {
                return false;
            }
            // A stress near a corner of an envelope can jump to and fro, so later steps are shortened.
            if (updateStresses(solver.forces(slices), step < UNDAMPED_STEPS ? 1 : 2.0 / (step - UNDAMPED_STEPS + 4))) {
                return true;
            }
        }
        outcome.reject(Messages.NOT_SETTLED);
        return false;
    }

    /** Returns whether the tangents that were used give the envelopes' strength at the stresses that were found. */
    private boolean updateStresses(SliceForces forces, double share) {
        double miss = 0;
        double total = 0;
        for (int i = 0; i < slices.count; i++) {
            total += Math.abs(forces.strength(i));
            if (isCurved(i)) {
                double stress = slices.stress(forces, i);
                envelope.touch(slices.bed(i).strength, stress);
                miss += Math.abs(envelope.cohesion - slices.cohesion[i] + (envelope.tanPhi - slices.tanPhi[i]) * stress)
                        * slices.length[i];
                stresses[i] += share * (stress - stresses[i]);
            }
        }
        return miss <= STRENGTH_TOLERANCE * total;
    }

    private boolean isCurved(int i) {
        return slices.contact[i] < 0 && slices.bed(i).isCurved();
    }
}
