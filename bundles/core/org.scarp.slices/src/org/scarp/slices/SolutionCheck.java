package org.scarp.slices;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.section.Strength;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;

/** Judges and tabulates the forces of a solved mass. */
record SolutionCheck(Slices mass, SliceForces forces, double factor, Result.Builder result) {
    /** Below this m, the normal force on a rising base is unreliable (Whitman and Bailey, 1967). */
    static final double LEAST_M_ALPHA = 0.2;
    /** A force below this share of the mass's forces is rounding. */
    private static final double NEGLIGIBLE = 1e-6;
    /** An equilibrium that is out by less than this share counts as satisfied. */
    private static final double CLOSED = 1e-5;
    /** The thrust line is drawn where the thrust is at least this share of the greatest. */
    private static final double SIGNIFICANT_THRUST = 0.05;

    /** The least m = cos α + sin α tan φ / K of the slices whose base rises; 1 if none does. */
    static double leastMAlpha(Slices mass, double factor) {
        double least = factor;
        for (int i = 0; i < mass.count; i++) {
            double scaled = mass.cos[i] * factor + mass.sin[i] * mass.tanPhi[i];
            if (mass.sin[i] < 0 && scaled < least) {
                least = scaled;
            }
        }
        return least / factor;
    }

    /**
     * Adds the table of forces and the thrust line, with warnings. {@code freeForm}: a search chose the line's shape.
     */
    void describe(boolean freeForm) {
        int count = mass.count;
        IntToDoubleFunction effective = i -> mass.stress(forces, i) * mass.length[i];
        double scale = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(mass.vertical[i]) + Math.abs(mass.horizontal[i]))
                .sum();
        warn(
                Messages.BASE_TENSION,
                IntStream.range(0, count)
                        .filter(i -> mass.tanPhi[i] > 0 && effective.applyAsDouble(i) < -NEGLIGIBLE * scale));
        warn(
                Messages.BEYOND_ENVELOPE,
                IntStream.range(0, count)
                        .filter(i -> mass.contact[i] < 0
                                && mass.bed(i).strength instanceof Strength.Tabulated table
                                && mass.stress(forces, i) > table.envelope().lastX()));
        Table.Builder table = Table.builder("forces", Messages.FORCES_TABLE, count)
                .ordinals("slice", Messages.SLICE)
                .numbers("N", "N", Messages.NORMAL, Unit.KN_PER_M, 2, forces::normal)
                .numbers("NEffective", "N − u l", Messages.EFFECTIVE_NORMAL, Unit.KN_PER_M, 2, effective)
                .numbers("S", "S", Messages.STRENGTH, Unit.KN_PER_M, 2, forces::strength)
                .numbers("SMobilised", "S / K", Messages.MOBILISED, Unit.KN_PER_M, 2, i -> forces.mobilised(i, factor));
        double[] moments = passedMoments();
        boolean closesForces = forces.hasInterslice() && Math.abs(forces.thrust(count)) <= CLOSED * scale;
        boolean closesMoments = Math.abs(moments[count]) <= CLOSED * scale * mass.distance(count);
        if (forces.hasInterslice()) {
            describeInterslice(table, scale);
        } else if (IntStream.range(0, count)
                .anyMatch(i -> mass.terrain.loads.isPonded((mass.x[i] + mass.x[i + 1]) / 2))) {
            result.finding(Finding.warning(Messages.PONDED_WITHOUT_SIDES));
        }
        if (closesForces && closesMoments) {
            describeThrustLine(table, moments, scale);
        } else if (freeForm && closesMoments) {
            result.finding(Finding.warning(Messages.FREE_FORM_BY_MOMENTS));
        }
        result.table(table.build());
    }

    private void describeInterslice(Table.Builder table, double scale) {
        table.numbers("E", "ER", Messages.THRUST, Unit.KN_PER_M, 2, i -> forces.thrust(i + 1))
                .numbers("X", "XR", Messages.SHEAR, Unit.KN_PER_M, 2, i -> forces.shear(i + 1));
        // A method that leaves a horizontal force over at the toe is not in tension by that much.
        double floor = Math.min(0, forces.thrust(mass.count)) - NEGLIGIBLE * scale;
        warn(Messages.FACE_TENSION, IntStream.range(0, mass.count - 1).filter(i -> forces.thrust(i + 1) < floor));
        double m = leastMAlpha(mass, factor);
        if (m < LEAST_M_ALPHA) {
            result.finding(
                    Finding.warning(Messages.SMALL_M_ALPHA, m, LEAST_M_ALPHA).at(mass.foot(mass.count)));
        }
    }

    /** The moment about the rotation centre that each face passes on downslope. */
    private double[] passedMoments() {
        double[] moments = new double[mass.count + 1];
        for (int i = 0; i < mass.count; i++) {
            moments[i + 1] = moments[i]
                    + mass.moment[i]
                    + forces.normal(i) * mass.normalArm[i]
                    - forces.mobilised(i, factor) * mass.shearArm[i];
        }
        return moments;
    }

    /** With every equilibrium satisfied, that moment places the thrust on each face. */
    private void describeThrustLine(Table.Builder table, double[] moments, double scale) {
        double least = Math.max(
                NEGLIGIBLE * scale,
                SIGNIFICANT_THRUST
                        * IntStream.range(0, mass.count)
                                .mapToDouble(forces::thrust)
                                .max()
                                .orElse(0));
        IntPredicate placed = j -> j < mass.count && forces.thrust(j) > least;
        IntToDoubleFunction lift = j -> mass.centreY
                - (moments[j] + (mass.x[j] - mass.centreX) * forces.shear(j)) / forces.thrust(j)
                - mass.y[j];
        IntPredicate inside = j -> lift.applyAsDouble(j) >= 0 && lift.applyAsDouble(j) <= mass.height(j);
        table.cells(
                new Table.Column("z", "zR", Messages.THRUST_HEIGHT, Unit.METRE),
                i -> placed.test(i + 1) ? new Amount(lift.applyAsDouble(i + 1), Unit.METRE, 2) : new Blank());
        warn(
                Messages.THRUST_LINE_OUTSIDE,
                IntStream.range(1, mass.count)
                        .filter(placed.and(inside.negate()))
                        .map(j -> j - 1));
        result.sketch(new Sketch(
                "thrust-line",
                Messages.THRUST_LINE,
                true,
                List.of(new Sketch.Line(
                        Sketch.Role.THRUST_LINE,
                        IntStream.range(1, mass.count)
                                .filter(placed.and(inside))
                                .mapToObj(j ->
                                        new Point(mass.foot(j).x(), mass.foot(j).y() + lift.applyAsDouble(j)))
                                .toList()))));
    }

    private void warn(Phrase phrase, IntStream affected) {
        int[] slices = affected.toArray();
        if (slices.length > 0) {
            result.finding(Finding.warning(
                            phrase,
                            Numbers.runs(Arrays.stream(slices).map(i -> i + 1).toArray()))
                    .at(mass.foot(slices[0] + 1)));
        }
    }
}
