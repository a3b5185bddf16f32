package org.scarp.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Seepage;
import org.scarp.api.value.Unit;
import org.scarp.model.Drain;
import org.scarp.model.FluxLine;
import org.scarp.model.HeadLine;
import org.scarp.model.MeshZone;
import org.scarp.model.Scenario;
import org.scarp.model.SeepageFace;
import org.scarp.model.SeepageKind;
import org.scarp.model.SeepageLine;
import org.scarp.model.Wall;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/** Copies the conditions of seepage out of the model, and checks them. */
final class SeepageSnapshots {
    private SeepageSnapshots() {}

    static Optional<Seepage> of(Scenario scenario, Scene scene) {
        if (scenario.getSeepage() == SeepageKind.NONE) {
            return Optional.empty();
        }
        Stream<Seepage.Boundary> drawn = scene.active(SeepageLine.class).stream()
                .map(line ->
                        new Seepage.Boundary(line.getId(), Labels.name(line), Snapshots.points(line), condition(line)));
        Stream<Seepage.Boundary> walls = scene.active(Wall.class).stream()
                .filter(Wall::isImpervious)
                .map(wall -> new Seepage.Boundary(
                        wall.getId(),
                        Labels.name(wall),
                        List.of(
                                new Point(wall.getX(), wall.getBottom()),
                                new Point(
                                        wall.getX(),
                                        Snapshots.optional(wall.getTop())
                                                .orElseGet(() -> scene.groundAt(wall.getX())
                                                        .orElse(wall.getBottom())))),
                        new Seepage.Closed()));
        return Optional.of(new Seepage(
                Stream.concat(drawn, walls).toList(),
                scenario.getSeepage() == SeepageKind.CONFINED,
                Snapshots.optional(scenario.getTime()).stream()
                        .map(SeepageSnapshots::seconds)
                        .findFirst(),
                scenario.getGammaW()));
    }

    private static Seepage.Condition condition(SeepageLine line) {
        if (line instanceof HeadLine head) {
            return new Seepage.Head(
                    head.getHead(),
                    IntStream.range(0, head.getTimes().size())
                            .mapToObj(i -> new Point(
                                    seconds(head.getTimes().get(i)),
                                    head.getHeads().get(i)))
                            .toList(),
                    head.isOpenWater());
        }
        if (line instanceof FluxLine flux) {
            return new Seepage.Flux(flux.getFlux());
        }
        return line instanceof SeepageFace || line instanceof Drain
                ? new Seepage.Outlet(line instanceof Drain)
                : new Seepage.Closed();
    }

    private static double seconds(double days) {
        return Unit.DAY.convert(days, Unit.SECOND);
    }

    static void check(SeepageLine line, Findings findings) {
        if (Snapshots.points(line).size() < 2) {
            findings.error(line, Messages.TOO_FEW_VERTICES, 2);
        }
        if (line instanceof HeadLine head
                && (head.getTimes().size() != head.getHeads().size()
                        || IntStream.range(1, head.getTimes().size())
                                .anyMatch(i -> head.getTimes().get(i)
                                        <= head.getTimes().get(i - 1)))) {
            findings.error(line, Messages.BAD_LEVELS);
        }
    }

    static void check(MeshZone zone, Findings findings) {
        ValueCheck.check(zone, findings);
        if (Set.copyOf(Snapshots.points(zone)).size() < 3) {
            findings.error(zone, Messages.TOO_FEW_VERTICES, 3);
        }
    }

    static void check(Scenario scenario, Findings findings) {
        if (scenario.getSeepage() != SeepageKind.NONE) {
            if (!scenario.getWater().isEmpty() || !scenario.getWaterBefore().isEmpty()) {
                findings.error(scenario, Messages.SEEPAGE_AND_LINE);
            }
        } else if (scenario.getTime() != null) {
            findings.error(scenario, Messages.NEEDS, "time", "seepage");
        } else if (scenario.getWater().isEmpty()
                && !scenario.getSection().getSeepageLines().isEmpty()) {
            findings.note(scenario, Messages.SEEPAGE_UNUSED);
        }
    }
}
