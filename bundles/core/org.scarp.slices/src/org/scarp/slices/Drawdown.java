package org.scarp.slices;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.section.Region;
import org.scarp.api.section.Soil;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;

/**
 * Rapid drawdown by the three stages of Duncan, Wright and Wong (1990): the stresses before it, the undrained strengths
 * that they give, and the drained strength wherever that is lower.
 */
final class Drawdown {
    private static final Reference SOURCE = new Reference(Messages.DRAWDOWN_SOURCE, Text.EMPTY);
    private static final int STRIDE = 6;
    // What is kept of each undrained slice.
    private static final int STRESS = 0;
    private static final int SHEAR = 1;
    private static final int RATIO = 2;
    private static final int UNDRAINED = 3;
    private static final int DRAINED_COHESION = 4;
    private static final int DRAINED_TAN_PHI = 5;

    final Equilibrium before;

    private final Equilibrium after;
    private final Map<Soil, Double> tanPsi = new IdentityHashMap<>();
    private double[] kept = {};
    private double undrainedFactor;

    Drawdown(Equilibrium before, Equilibrium after) {
        this.before = before;
        this.after = after;
        after.slices.terrain.section.regions().stream()
                .map(Region::soil)
                .forEach(soil -> soil.undrained().ifPresent(envelope -> tanPsi.put(soil, Bed.tan(envelope.phi()))));
    }

    /** Both states must be freshly filled, with the same faces. */
    boolean solve() {
        Slices slices = after.slices;
        if (!before.solve()) {
            after.outcome.reject(before.outcome.reason());
            return false;
        }
        if (kept.length < STRIDE * slices.count) {
            kept = new double[2 * STRIDE * slices.count];
        }
        SliceForces first = before.solver.forces(before.slices);
        for (int i = 0; i < slices.count; i++) {
            if (isUndrained(i)) {
                consolidate(i, first);
            }
        }
        if (!after.solve()) {
            return false;
        }
        undrainedFactor = after.outcome.factor();
        SliceForces second = after.solver.forces(slices);
        boolean anyDrained = false;
        for (int i = 0; i < slices.count; i++) {
            int at = STRIDE * i;
            if (isUndrained(i)
                    && kept[at + DRAINED_COHESION] + slices.stress(second, i) * kept[at + DRAINED_TAN_PHI]
                            < kept[at + UNDRAINED]) {
                slices.cohesion[i] = kept[at + DRAINED_COHESION];
                slices.tanPhi[i] = kept[at + DRAINED_TAN_PHI];
                anyDrained = true;
            }
        }
        return !anyDrained || after.solve();
    }

    private boolean isUndrained(int i) {
        return after.slices.contact[i] < 0
                && after.slices.bed(i).soil.undrained().isPresent();
    }

    /**
     * Interpolates between the envelopes for Kc = 1 and Kc = Kf, by the ratio of principal stresses before the
     * drawdown.
     */
    private void consolidate(int i, SliceForces forces) {
        Slices slices = after.slices;
        Soil soil = slices.bed(i).soil;
        double stress = Math.max(0, before.slices.stress(forces, i));
        double shear = forces.mobilised(i, before.outcome.factor()) / slices.length[i];
        double c = before.slices.cohesion[i];
        double tanPhi = before.slices.tanPhi[i];
        double cos = 1 / Math.sqrt(1 + tanPhi * tanPhi);
        double sin = tanPhi * cos;
        double isotropic = soil.undrained().orElseThrow().c() + stress * tanPsi.getOrDefault(soil, 0.0);
        double effective = c + stress * tanPhi;
        double minor = stress + shear * (sin - 1) / cos;
        double ratio = (stress + shear * (sin + 1) / cos) / minor;
        double failureRatio = (stress + c * cos) * (1 + sin) / ((stress - c * cos) * (1 - sin));
        // With a minor stress in tension neither ratio has a meaning, and the lower envelope is used.
        boolean interpolates = minor > 0 && stress > c * cos && failureRatio > 1;
        double share = Math.min(1, Math.max(0, (ratio - 1) / (failureRatio - 1)));
        int at = STRIDE * i;
        kept[at + STRESS] = stress;
        kept[at + SHEAR] = shear;
        kept[at + RATIO] = interpolates ? ratio : Double.NaN;
        kept[at + UNDRAINED] =
                interpolates ? isotropic + share * (effective - isotropic) : Math.min(isotropic, effective);
        kept[at + DRAINED_COHESION] = slices.cohesion[i];
        kept[at + DRAINED_TAN_PHI] = slices.tanPhi[i];
        slices.cohesion[i] = kept[at + UNDRAINED];
        slices.tanPhi[i] = 0;
    }

    void addValues(Result.Builder result) {
        result.value("KBefore", "K1", Messages.FIRST_STAGE, Amount.factor(before.outcome.factor()))
                .value("KUndrained", "K2", Messages.SECOND_STAGE, Amount.factor(undrainedFactor));
    }

    void describe(Result.Builder result) {
        int[] rows =
                IntStream.range(0, after.slices.count).filter(this::isUndrained).toArray();
        result.step(Messages.FIRST_STAGE, "K1", Text.EMPTY, Amount.factor(before.outcome.factor()), SOURCE)
                .step(Messages.SECOND_STAGE, "K2", Text.EMPTY, Amount.factor(undrainedFactor), SOURCE);
        if (before.outcome.factor() < 1) {
            result.finding(Finding.warning(Messages.FAILS_BEFORE_DRAWDOWN, Amount.factor(before.outcome.factor())));
        }
        if (rows.length == 0) {
            result.finding(Finding.warning(Messages.ALL_DRAINED));
            return;
        }
        result.table(Table.builder("drawdown", Messages.DRAWDOWN_TABLE, rows.length)
                .numbers("slice", "", Messages.SLICE, Unit.ONE, 0, row -> rows[row] + 1)
                .numbers(
                        "sigmaFc",
                        "σ′fc",
                        Messages.CONSOLIDATION_STRESS,
                        Unit.KPA,
                        1,
                        row -> kept[STRIDE * rows[row] + STRESS])
                .numbers(
                        "tauFc",
                        "τfc",
                        Messages.CONSOLIDATION_SHEAR,
                        Unit.KPA,
                        1,
                        row -> kept[STRIDE * rows[row] + SHEAR])
                .cells(
                        new Table.Column("Kc", "Kc", Messages.STRESS_RATIO, Unit.ONE),
                        row -> Double.isNaN(kept[STRIDE * rows[row] + RATIO])
                                ? new Blank()
                                : Amount.factor(kept[STRIDE * rows[row] + RATIO]))
                .numbers(
                        "tauFf",
                        "τff",
                        Messages.UNDRAINED_STRENGTH,
                        Unit.KPA,
                        1,
                        row -> kept[STRIDE * rows[row] + UNDRAINED])
                .cells(
                        new Table.Column("drained", "", Messages.DRAINED_GOVERNS, Unit.ONE),
                        row -> new Flag(after.slices.cohesion[rows[row]] != kept[STRIDE * rows[row] + UNDRAINED]
                                || after.slices.tanPhi[rows[row]] != 0))
                .build());
    }
}
