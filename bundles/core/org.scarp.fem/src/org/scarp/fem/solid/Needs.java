package org.scarp.fem.solid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.elements.Loading;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Phrase;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Verticals;

/** Refuses, before any meshing, a section that a stress analysis cannot take. */
public final class Needs {
    private Needs() {}

    /** @throws Refusal that names what is missing */
    public static void check(List<SectionSnapshot> stages, Loading loading) {
        checkData(stages, loading);
        if (loading.atRest()) {
            requireLevel(stages.get(0));
        }
    }

    /** The part of the check that needs no water. */
    public static void checkData(List<SectionSnapshot> stages, Loading loading) {
        SectionSnapshot last = stages.get(stages.size() - 1);
        if (!last.waterBefore().isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_DRAWDOWN);
        }
        stages.stream()
                .flatMap(stage -> stage.regions().stream())
                .map(Region::soil)
                .forEach(soil -> {
                    Strength strength = soil.aboveWater().strength();
                    require(soil.deformability().isPresent(), Messages.NO_STIFFNESS, soil.id(), soil.name());
                    require(
                            !loading.plastic()
                                    || Soils.basic(strength).isPresent()
                                    || strength instanceof Strength.Impenetrable,
                            Messages.NOT_MOHR_COULOMB,
                            soil.id(),
                            soil.name());
                });
        last.supports()
                .forEach(support -> require(
                        support.beam().isPresent(),
                        support.wall() ? Messages.NO_WALL_STIFFNESS : Messages.NO_PILE_STIFFNESS,
                        support.id(),
                        support.name()));
        last.ties()
                .forEach(tie -> require(tie.stiffness().isPresent(), Messages.NO_TIE_STIFFNESS, tie.id(), tie.name()));
    }

    private static void requireLevel(SectionSnapshot first) {
        first.regions()
                .forEach(region -> require(isLevel(region, first), Messages.NOT_LEVEL, region.id(), region.name()));
        if (first.water().stream().anyMatch(water -> {
            DoubleSummaryStatistics levels =
                    water.line().points().stream().mapToDouble(Point::y).summaryStatistics();
            return levels.getMax() - levels.getMin() > 2 * Linework.TOLERANCE;
        })) {
            throw Refusal.invalidInput(Messages.WATER_NOT_LEVEL);
        }
    }

    /** What the analysis leaves out, and conditions (13) and (15) of the ODM. */
    public static List<Finding> remarks(List<SectionSnapshot> stages, Loading loading) {
        List<Finding> remarks = new ArrayList<>();
        SectionSnapshot last = stages.get(stages.size() - 1);
        last.crack().ifPresent(crack -> remarks.add(Finding.warning(Messages.CRACK_IGNORED)));
        last.supports().stream()
                .filter(support -> support.top().orElse(Double.NEGATIVE_INFINITY)
                        > Body.axis(support, stages).get(1).y() + Linework.TOLERANCE)
                .forEach(support -> remarks.add(
                        Finding.warning(Messages.ABOVE_GROUND, support.name()).about(support.id())));
        for (Region region : stages.get(0).regions()) {
            Soil soil = region.soil();
            Deformability deformability = soil.deformability().orElseThrow();
            Soils.basic(soil.belowWater().strength())
                    .filter(strength -> strength.c() == 0)
                    .ifPresent(sand -> {
                        double sin = Math.sin(Math.toRadians(sand.phi()));
                        double active = (1 - sin) / (1 + sin);
                        double k0 = deformability.k0().orElse(1 - sin);
                        if (loading.atRest() && (k0 < active || k0 > 1 / active)) {
                            remarks.add(Finding.warning(Messages.K0_OUTSIDE, soil.name(), active, 1 / active)
                                    .about(soil.id()));
                        } else if (!loading.atRest() && deformability.nu() < (1 - sin) / 2) {
                            remarks.add(Finding.warning(Messages.LOW_NU, soil.name(), (1 - sin) / 2)
                                    .about(soil.id()));
                        }
                    });
        }
        return remarks;
    }

    /** Whether the same soil lies at every corner of the section as in a region, at its top and its bottom. */
    private static boolean isLevel(Region region, SectionSnapshot section) {
        Verticals verticals = new Verticals(section.regions());
        double[] corners = verticals.corners();
        DoubleSummaryStatistics levels =
                region.outline().stream().mapToDouble(Point::y).summaryStatistics();
        double inset = 2 * Linework.TOLERANCE;
        return IntStream.range(1, corners.length)
                .mapToObj(i -> List.of(corners[i - 1], Math.nextDown(corners[i])))
                .flatMap(List::stream)
                .allMatch(x -> DoubleStream.of(levels.getMin() + inset, levels.getMax() - inset)
                        .allMatch(y -> {
                            List<Verticals.Span> spans = verticals.at(x);
                            return spans.stream().allMatch(span -> span.bottom() > y)
                                    || spans.stream()
                                            .anyMatch(span -> span.bottom() <= y
                                                    && y <= span.top()
                                                    && span.region()
                                                            .soil()
                                                            .id()
                                                            .equals(region.soil()
                                                                    .id()));
                        }));
    }

    private static void require(boolean met, Phrase reason, String id, String name) {
        if (!met) {
            throw Refusal.invalidInput(Finding.error(reason, name).about(id));
        }
    }
}
