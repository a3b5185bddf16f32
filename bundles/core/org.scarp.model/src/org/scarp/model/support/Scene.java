package org.scarp.model.support;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.Structure;
import org.scarp.model.Switchable;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;

/** The elements of a section that are present in one scenario. It is made anew after the model changes. */
public record Scene(Section section, List<Stratum> strata, List<WaterLine> water, List<Switchable> active) {
    /** A section outside any scenario: its final strata, and all the rest. */
    public static Scene of(Section section) {
        return new Scene(
                section,
                strata(section, null),
                List.copyOf(section.getWaterLines()),
                switchables(section).toList());
    }

    /** Empty if the scenario has no section. Its water includes that before a drawdown. */
    public static Optional<Scene> of(Scenario scenario) {
        return Optional.ofNullable(scenario.getSection())
                .map(section -> new Scene(
                        section,
                        strata(section, scenario.getStage()),
                        Stream.concat(scenario.getWater().stream(), scenario.getWaterBefore().stream())
                                .distinct()
                                .toList(),
                        switchables(section)
                                .filter(element -> !scenario.getInactive().contains(element))
                                .filter(element -> isBuilt(element, section, scenario.getStage()))
                                .toList()));
    }

    /** The loads, structures, weaknesses or barriers of a type that act. */
    public <T> List<T> active(Class<T> type) {
        return active.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<Switchable> switchables(Section section) {
        return section.eContents().stream().filter(Switchable.class::isInstance).map(Switchable.class::cast);
    }

    /** The highest level of any stratum at x. It needs no valid geometry; for many points, use {@link Ground}. */
    public OptionalDouble groundAt(double x) {
        DoubleStream.Builder levels = DoubleStream.builder();
        for (Stratum stratum : strata) {
            List<Vertex> ring = stratum.getVertices();
            for (int i = 0; i < ring.size(); i++) {
                Vertex from = ring.get(i);
                Vertex to = ring.get((i + 1) % ring.size());
                if (from.getX() != to.getX() && (x - from.getX()) * (x - to.getX()) <= 0) {
                    levels.add(from.getY() + (to.getY() - from.getY()) * (x - from.getX()) / (to.getX() - from.getX()));
                }
            }
        }
        return levels.build().max();
    }

    /** The corners of all strata. */
    public List<Point> corners() {
        return strata.stream()
                .flatMap(stratum -> Elements.points(stratum).stream())
                .toList();
    }

    private static boolean isBuilt(Switchable element, Section section, @Nullable Stage stage) {
        List<Stage> stages = section.getStages();
        return stage == null
                || !(element instanceof Structure structure)
                || stages.indexOf(structure.getAddedIn()) <= stages.indexOf(stage);
    }

    private static List<Stratum> strata(Section section, @Nullable Stage stage) {
        List<Stage> stages = section.getStages();
        int now = stage == null ? stages.size() : stages.indexOf(stage);
        return section.getStrata().stream()
                .filter(stratum -> stages.indexOf(stratum.getAddedIn()) <= now)
                .filter(stratum -> stratum.getRemovedIn() == null || stages.indexOf(stratum.getRemovedIn()) > now)
                .toList();
    }
}
