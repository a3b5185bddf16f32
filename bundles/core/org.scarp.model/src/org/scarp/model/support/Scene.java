package org.scarp.model.support;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.model.Load;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.Structure;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;

/** The elements of a section that are present in one scenario. It is made anew after the model changes. */
public record Scene(
        Section section, List<Stratum> strata, List<WaterLine> water, List<Load> loads, List<Structure> structures) {
    /** A section outside any scenario: its final strata, and all of its water lines, loads and structures. */
    public static Scene of(Section section) {
        return new Scene(
                section,
                strata(section, null),
                List.copyOf(section.getWaterLines()),
                List.copyOf(section.getLoads()),
                List.copyOf(section.getStructures()));
    }

    /** Empty if the scenario has no section. */
    public static Optional<Scene> of(Scenario scenario) {
        return Optional.ofNullable(scenario.getSection())
                .map(section -> new Scene(
                        section,
                        strata(section, scenario.getStage()),
                        Stream.ofNullable(scenario.getWater()).toList(),
                        section.getLoads().stream()
                                .filter(load -> !scenario.getInactive().contains(load))
                                .toList(),
                        section.getStructures().stream()
                                .filter(structure -> !scenario.getInactive().contains(structure))
                                .toList()));
    }

    /** The highest level of any stratum at x. It serves drawings, so it needs no valid geometry. */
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

    private static List<Stratum> strata(Section section, @Nullable Stage stage) {
        List<Stage> stages = section.getStages();
        int now = stage == null ? stages.size() : stages.indexOf(stage);
        return section.getStrata().stream()
                .filter(stratum -> stages.indexOf(stratum.getAddedIn()) <= now)
                .filter(stratum -> stratum.getRemovedIn() == null || stages.indexOf(stratum.getRemovedIn()) > now)
                .toList();
    }
}
