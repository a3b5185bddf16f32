package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.section.Tie;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.slices.strata.Column;

/** The forces of structures where they cross one mass. It is refilled for each trial, and reuses its entries. */
final class Bracing {
    private final Slices slices;
    private final Terrain terrain;
    private final List<Crossing> crossings = new ArrayList<>();
    private int count;
    private boolean anyPassive;
    private double passiveShare;

    /** One force, in full, with the direction in which it acts on the mass. */
    private static final class Crossing {
        private String name = "";
        private Phrase limit = Messages.TENSILE_CAPACITY;
        private boolean passive;
        private int slice;
        private double x;
        private double y;
        private double force;
        private double down;
        private double along;
    }

    Bracing(Slices slices) {
        this.slices = slices;
        terrain = slices.terrain;
    }

    /** Finds the crossings of freshly filled slices, and adds the active forces to them. */
    void apply() {
        count = 0;
        anyPassive = false;
        passiveShare = 0;
        for (int p = 0; p < terrain.piles.size(); p++) {
            cross(terrain.piles.get(p));
        }
        for (int t = 0; t < terrain.section.ties().size(); t++) {
            cross(terrain.section.ties().get(t), terrain.tieEnds.get(2 * t), terrain.tieEnds.get(2 * t + 1));
        }
        load(false, 1);
    }

    boolean hasPassive() {
        return anyPassive;
    }

    /** Makes this share of the passive forces act. */
    void setPassiveShare(double share) {
        load(true, share - passiveShare);
        passiveShare = share;
    }

    private void load(boolean passive, double share) {
        for (int n = 0; n < count; n++) {
            Crossing at = crossings.get(n);
            if (at.passive == passive) {
                slices.addLoad(at.slice, at.x, at.y, share * at.force * at.down, share * at.force * at.along);
            }
        }
    }

    /** The force goes to the slice that pushes on the structure. */
    private void cross(PileResistance pile) {
        int i = slices.sliceAt(pile.x - 2 * Column.SAME_X);
        double level = i < 0 ? Double.NaN : slices.baseAt(i, pile.x);
        if (level > pile.bottom && level < pile.top) {
            double force = pile.force(level);
            boolean given = force == pile.support.shear().orElse(Double.NaN);
            Crossing at = add(pile.support.name(), pile.support.passive(), i, pile.x, level, 0, -1);
            at.force = force;
            at.limit = given ? Messages.GIVEN_SHEAR : Messages.ITO_MATSUI;
        }
    }

    /** Walks the outline of the mass from the top of the head face. */
    private void cross(Tie tie, Point head, Point tail) {
        double dx = tail.x() - head.x();
        double dy = tail.y() - head.y();
        double lastX = slices.x[0];
        double lastY = slices.y[0] + slices.height(0);
        double lastSide = dx * (lastY - head.y()) - dy * (lastX - head.x());
        for (int j = 0; j <= slices.count; j++) {
            double side = dx * (slices.y[j] - head.y()) - dy * (slices.x[j] - head.x());
            if (side > 0 != lastSide > 0) {
                double share = lastSide / (lastSide - side);
                double x = lastX + share * (slices.x[j] - lastX);
                double y = lastY + share * (slices.y[j] - lastY);
                double length = Math.sqrt(dx * dx + dy * dy);
                double fromHead = ((x - head.x()) * dx + (y - head.y()) * dy) / length;
                int i = Math.max(0, j - 1);
                // It pulls towards its end outside the mass, if sliding stretches it or if it is anchored upslope.
                double way = side > lastSide ? 1 : -1;
                if (fromHead > 0
                        && fromHead < length
                        && (way > 0 && dx < 0 || way * (dx * slices.cos[i] - dy * slices.sin[i]) < 0)) {
                    limit(
                            add(tie.name(), tie.passive(), i, x, y, -way * dy / length, way * dx / length),
                            tie,
                            length - fromHead,
                            length);
                }
            }
            lastX = slices.x[j];
            lastY = slices.y[j];
            lastSide = side;
        }
    }

    private static void limit(Crossing at, Tie tie, double toTail, double length) {
        double bonded = Math.min(tie.bondLength(), length);
        double behind = tie.bond() * Math.min(bonded, toTail);
        double inFront =
                tie.headCapacity() + (Double.isFinite(tie.bond()) ? tie.bond() * Math.max(0, bonded - toTail) : 0);
        at.force = Math.min(tie.tension(), Math.min(behind, inFront));
        at.limit = at.force == tie.tension()
                ? Messages.TENSILE_CAPACITY
                : at.force == behind ? Messages.PULL_OUT : Messages.STRIPPING;
    }

    private Crossing add(String name, boolean passive, int slice, double x, double y, double down, double along) {
        if (count == crossings.size()) {
            crossings.add(new Crossing());
        }
        Crossing at = crossings.get(count++);
        at.name = name;
        at.passive = passive;
        at.slice = slice;
        at.x = x;
        at.y = y;
        at.down = down;
        at.along = along;
        anyPassive |= passive;
        return at;
    }

    /** Adds the table of the forces, which says how each is applied. */
    void describe(Result.Builder result) {
        if (count == 0) {
            return;
        }
        IntFunction<Point> place = n -> terrain.frame.toSection(crossings.get(n).x, crossings.get(n).y);
        result.table(Table.builder("structures", Messages.STRUCTURES_TABLE, count)
                .cells(new Table.Column("name", "", Messages.STRUCTURE, Unit.ONE), n -> Words.of(crossings.get(n).name))
                .numbers("slice", "", Messages.SLICE, Unit.ONE, 0, n -> crossings.get(n).slice + 1)
                .numbers(
                        "x",
                        "x",
                        Messages.CROSSING,
                        Unit.METRE,
                        2,
                        n -> place.apply(n).x())
                .numbers(
                        "y",
                        "y",
                        Messages.CROSSING,
                        Unit.METRE,
                        2,
                        n -> place.apply(n).y())
                .numbers("capacity", "T", Messages.CAPACITY, Unit.KN_PER_M, 2, n -> crossings.get(n).force)
                .cells(
                        new Table.Column("limit", "", Messages.LIMITED_BY, Unit.ONE),
                        n -> Option.of(crossings.get(n).limit))
                .cells(
                        new Table.Column("application", "", Messages.APPLIED_AS, Unit.ONE),
                        n -> Option.of(crossings.get(n).passive ? Messages.PASSIVE : Messages.ACTIVE))
                .numbers(
                        "applied",
                        "T′",
                        Messages.APPLIED,
                        Unit.KN_PER_M,
                        2,
                        n -> crossings.get(n).force * (crossings.get(n).passive ? passiveShare : 1))
                .build());
        for (PileResistance pile : terrain.piles) {
            if (IntStream.range(0, count)
                    .anyMatch(n -> crossings.get(n).x == pile.x && crossings.get(n).limit == Messages.ITO_MATSUI)) {
                result.finding(Finding.note(Messages.ITO_MATSUI_LIMITS, pile.support.name())
                        .about(pile.support.id()));
            }
        }
    }
}
