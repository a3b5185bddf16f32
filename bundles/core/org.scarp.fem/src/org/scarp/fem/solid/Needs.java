package org.scarp.fem.solid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.elements.Loading;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Phrase;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Verticals;

/** Refuses, before any meshing, a section that a stress analysis cannot take. */
public final class Needs {
    private Needs() {}

    /** @throws Refusal that names what is missing */
    public static void check(List<SectionSnapshot> stages, Loading loading) {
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
        if (loading.atRest()) {
            SectionSnapshot first = stages.get(0);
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
