package org.scarp.slices;

import org.scarp.api.geometry.Point;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** The slice model in the layout of appendix Б of ODM 218.2.006-2010. */
final class SliceTables {
    private SliceTables() {}

    static void addTo(Result.Builder result, Slices mass) {
        result.table(geometry(mass)).table(loads(mass)).table(arms(mass));
    }

    private static Table geometry(Slices mass) {
        return Table.builder("slices", Messages.GEOMETRY_TABLE, mass.count)
                .ordinals("slice", Messages.SLICE)
                .numbers(
                        "xL",
                        "xL",
                        Messages.UPPER_FACE,
                        Unit.METRE,
                        2,
                        i -> mass.foot(i).x())
                .numbers(
                        "xR",
                        "xR",
                        Messages.LOWER_FACE,
                        Unit.METRE,
                        2,
                        i -> mass.foot(i + 1).x())
                .numbers(
                        "yL",
                        "yL",
                        Messages.UPPER_FOOT,
                        Unit.METRE,
                        2,
                        i -> mass.foot(i).y())
                .numbers(
                        "yR",
                        "yR",
                        Messages.LOWER_FOOT,
                        Unit.METRE,
                        2,
                        i -> mass.foot(i + 1).y())
                .numbers("b", "b", Messages.WIDTH, Unit.METRE, 2, mass::width)
                .numbers(
                        "alpha",
                        "α",
                        Messages.BASE_ANGLE,
                        Unit.DEGREE,
                        2,
                        i -> Math.toDegrees(Math.atan2(mass.sin[i], mass.cos[i])))
                .numbers("l", "l", Messages.BASE_LENGTH, Unit.METRE, 2, mass::length)
                .cells(
                        new Table.Column("material", "", Messages.BASE_MATERIAL, Unit.ONE),
                        i -> Words.of(
                                mass.contact[i] < 0
                                        ? mass.bed(i).soil.name()
                                        : mass.terrain
                                                .section
                                                .contacts()
                                                .get(mass.contact[i])
                                                .name()))
                .numbers("c", "c", Messages.COHESION, Unit.KPA, 1, mass::cohesion)
                .numbers("phi", "φ", Messages.FRICTION, Unit.DEGREE, 1, i -> Math.toDegrees(Math.atan(mass.tanPhi(i))))
                .build();
    }

    private static Table loads(Slices mass) {
        return Table.builder("slice-loads", Messages.LOADS_TABLE, mass.count)
                .ordinals("slice", Messages.SLICE)
                .numbers("W", "W", Messages.WEIGHT, Unit.KN_PER_M, 2, mass::weight)
                .numbers(
                        "xg",
                        "xg",
                        Messages.CENTROID_X,
                        Unit.METRE,
                        2,
                        i -> centroid(mass, i).x())
                .numbers(
                        "yg",
                        "yg",
                        Messages.CENTROID_Y,
                        Unit.METRE,
                        2,
                        i -> centroid(mass, i).y())
                .numbers("D", "D", Messages.LOAD, Unit.KN_PER_M, 2, i -> load(mass, i))
                .numbers(
                        "beta",
                        "β",
                        Messages.LOAD_ANGLE,
                        Unit.DEGREE,
                        1,
                        i -> Math.toDegrees(Math.atan2(loadAlong(mass, i), loadDown(mass, i))))
                .numbers("u", "u", Messages.PORE_PRESSURE, Unit.KPA, 2, mass::porePressure)
                .numbers("V", "V", Messages.VERTICAL, Unit.KN_PER_M, 2, mass::vertical)
                .numbers("H", "H", Messages.HORIZONTAL, Unit.KN_PER_M, 2, mass::horizontal)
                .build();
    }

    private static Table arms(Slices mass) {
        return Table.builder("slice-arms", Messages.ARMS_TABLE, mass.count)
                .ordinals("slice", Messages.SLICE)
                .numbers(
                        "x",
                        "x",
                        Messages.WEIGHT_ARM,
                        Unit.METRE,
                        2,
                        i -> mass.direction()
                                * (mass.centre().x() - centroid(mass, i).x()))
                .numbers(
                        "e",
                        "e",
                        Messages.SEISMIC_ARM,
                        Unit.METRE,
                        2,
                        i -> mass.centre().y() - centroid(mass, i).y())
                .numbers("f", "f", Messages.NORMAL_ARM, Unit.METRE, 2, mass::normalArm)
                .numbers("R", "R", Messages.SHEAR_ARM, Unit.METRE, 2, mass::shearArm)
                .cells(
                        new Table.Column("d", "d", Messages.LOAD_ARM, Unit.METRE),
                        i -> load(mass, i) > 0
                                ? new Amount((mass.moment[i] - mass.bodyMoment(i)) / load(mass, i), Unit.METRE, 2)
                                : new Blank())
                .numbers("M", "M", Messages.MOMENT, Unit.KNM_PER_M, 1, mass::moment)
                .build();
    }

    private static double load(Slices mass, int i) {
        return Math.hypot(loadDown(mass, i), loadAlong(mass, i));
    }

    private static double loadDown(Slices mass, int i) {
        return mass.vertical[i] - mass.gravity * mass.weight[i];
    }

    private static double loadAlong(Slices mass, int i) {
        return mass.horizontal[i] - mass.kh * mass.weight[i];
    }

    private static Point centroid(Slices mass, int i) {
        return mass.weight[i] > 0
                ? mass.terrain.frame.toSection(mass.weightX[i] / mass.weight[i], mass.weightY[i] / mass.weight[i])
                : mass.foot(i);
    }
}
