package org.scarp.engine.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Contact;
import org.scarp.api.section.Crack;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.SizedZone;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.section.Support;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.section.Tie;
import org.scarp.model.Analysis;
import org.scarp.model.Barrier;
import org.scarp.model.CircleSearch;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Geomaterial;
import org.scarp.model.GridSearch;
import org.scarp.model.Load;
import org.scarp.model.Outline;
import org.scarp.model.PointLoad;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.StrengthSet;
import org.scarp.model.TensionCrack;
import org.scarp.model.WaterLine;
import org.scarp.model.WeakContact;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.slices.Surface;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Copies checked input out of the model, into the immutable form that methods see. */
public final class Snapshots {
    private Snapshots() {}

    /** The scenario must have passed the {@link InputCheck}. Its seepage, if it has any, is not yet computed. */
    public static SectionSnapshot of(Scenario scenario) {
        Scene scene = Scene.of(scenario).orElseThrow();
        return of(scenario, scene, joinedRegions(scene, scenario.getStrength()));
    }

    /** The same, much faster, if no stratum has moved since an earlier snapshot of the scenario. */
    public static SectionSnapshot of(Scenario scenario, SectionSnapshot earlier) {
        Scene scene = Scene.of(scenario).orElseThrow();
        Map<String, Geomaterial> materials =
                scene.strata().stream().collect(Collectors.toMap(Stratum::getId, Stratum::getMaterial));
        return of(
                scenario,
                scene,
                earlier.regions().stream()
                        .map(region -> new Region(
                                region.id(),
                                region.name(),
                                soil(Objects.requireNonNull(materials.get(region.id())), scenario),
                                region.outline()))
                        .toList());
    }

    /**
     * The states that the section goes through, from before its first stage up to the scenario's, with the water of the
     * last. A stage that changes nothing is left out.
     *
     * @throws Refusal if the strata of a stage do not fit
     */
    public static List<SectionSnapshot> stages(Analysis analysis, SectionSnapshot last) {
        Scenario scenario = Elements.inCopy(analysis).getScenario();
        List<Stage> stages = scenario.getSection().getStages();
        int count = scenario.getStage() == null ? stages.size() : stages.indexOf(scenario.getStage()) + 1;
        stages.add(0, ScarpFactory.eINSTANCE.createStage());
        List<SectionSnapshot> states = new ArrayList<>(List.of(last));
        for (int index = count - 1; index >= 0; index--) {
            scenario.setStage(stages.get(index));
            Scene scene = Scene.of(scenario).orElseThrow();
            if (scene.strata().isEmpty()) {
                continue;
            }
            // Loads and water belong to the last stage, and only there need they fit the strata.
            SceneCheck.of(new Scene(scene.section(), scene.strata(), List.of(), List.of())).stream()
                    .filter(Finding::isError)
                    .findFirst()
                    .ifPresent(error -> {
                        throw Refusal.invalidInput(error);
                    });
            SectionSnapshot state = of(scenario).withWater(last.water());
            if (!parts(state).equals(parts(states.get(0)))) {
                states.add(0, state);
            }
        }
        return states;
    }

    private static List<String> parts(SectionSnapshot state) {
        return Stream.of(
                        state.regions().stream().map(Region::id),
                        state.supports().stream().map(Support::id),
                        state.ties().stream().map(Tie::id))
                .flatMap(ids -> ids)
                .toList();
    }

    public static Soil soil(Geomaterial material, Scenario scenario) {
        return SoilSnapshots.of(material, scenario.getStrength());
    }

    private static SectionSnapshot of(Scenario scenario, Scene scene, List<Region> regions) {
        return new SectionSnapshot(
                regions,
                scenario.getWater().stream().map(Snapshots::water).toList(),
                scenario.getWaterBefore().stream().map(Snapshots::water).toList(),
                scene.active(WeakContact.class).stream()
                        .map(contact -> new Contact(
                                Labels.name(contact),
                                curve(contact),
                                new Strength.MohrCoulomb(contact.getC(), contact.getPhi())))
                        .toList(),
                scene.active(TensionCrack.class).stream()
                        .findFirst()
                        .map(crack -> new Crack(crack.getDepth(), crack.getWaterDepth())),
                scene.active(Load.class).stream().map(Snapshots::load).toList(),
                scene.active(RetainingStructure.class).stream()
                        .map(StructureSnapshots::support)
                        .toList(),
                scene.active(Reinforcement.class).stream()
                        .map(StructureSnapshots::tie)
                        .toList(),
                scenario.getKh(),
                scenario.getKv(),
                optional(scenario.getRequiredFactor()),
                SeepageSnapshots.of(scenario, scene),
                scene.section().getMeshZones().stream()
                        .map(zone -> new SizedZone(points(zone), zone.getSize()))
                        .toList());
    }

    /** The analysis's surface, or a default search if it has none. */
    public static Surface surface(Analysis analysis) {
        SlipSurface surface =
                Objects.requireNonNullElseGet(analysis.getSurface(), ScarpFactory.eINSTANCE::createCircleSearch);
        List<Integer> directions =
                switch (surface.getDirection()) {
                    case AUTO -> List.of(1, -1);
                    case LEFT -> List.of(-1);
                    case RIGHT -> List.of(1);
                };
        return new Surface(
                Labels.name(surface),
                shape(surface, Scene.of(analysis.getScenario()).orElseThrow()),
                directions,
                surface.getSlices());
    }

    static List<Region> joinedRegions(Scene scene, StrengthSet strength) {
        return Strata.join(scene.strata().stream()
                .map(stratum -> new Region(
                        stratum.getId(),
                        Labels.name(stratum),
                        SoilSnapshots.of(stratum.getMaterial(), strength),
                        points(stratum)))
                .toList());
    }

    /** The vertices, without those that repeat the one before. */
    static List<Point> points(Outline outline) {
        List<Point> all = Elements.points(outline);
        return IntStream.range(0, all.size())
                .filter(i -> i == 0 || all.get(i).distanceTo(all.get(i - 1)) > Column.SAME_X)
                .mapToObj(all::get)
                .toList();
    }

    private static Surface.Shape shape(SlipSurface surface, Scene scene) {
        if (surface instanceof SlipLine line) {
            Optional<Point> centre =
                    line.getXc() == null ? Optional.empty() : Optional.of(new Point(line.getXc(), line.getYc()));
            return new Surface.Line(points(line), centre, List.copyOf(line.getBoundaries()));
        }
        if (surface instanceof SlipCircle circle) {
            return new Surface.Circle(
                    new Point(circle.getXc(), circle.getYc()),
                    circle.getRadius(),
                    circle.isComposite(),
                    interval(circle.getX1(), circle.getX2()));
        }
        Search search = (Search) surface;
        return new Surface.Search(
                kind(search),
                search.getMinDepth(),
                interval(search.getEntryFrom(), search.getEntryTo()),
                interval(search.getExitFrom(), search.getExitTo()),
                scene.active(Barrier.class).stream().map(Snapshots::points).toList());
    }

    private static Surface.Kind kind(Search search) {
        if (search instanceof GridSearch grid) {
            return new Surface.Grid(
                    grid.isComposite(),
                    interval(grid.getX1(), grid.getX2()),
                    interval(grid.getY1(), grid.getY2()),
                    grid.getDivisions());
        }
        return search instanceof CircleSearch circles
                ? new Surface.Circles(circles.isComposite())
                : new Surface.Polylines();
    }

    /** The ends may be given in either order. */
    static Surface.Interval interval(@Nullable Double from, @Nullable Double to) {
        double one = optional(from).orElse(Double.NEGATIVE_INFINITY);
        double other = optional(to).orElse(Double.POSITIVE_INFINITY);
        return new Surface.Interval(Math.min(one, other), Math.max(one, other));
    }

    static Curve curve(Outline line) {
        return new Curve(points(line).stream()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList());
    }

    private static Groundwater water(WaterLine line) {
        return new Groundwater(
                curve(line),
                line.getStrata().stream().map(Stratum::getId).collect(Collectors.toSet()),
                line.getGammaW(),
                line.isPonded() && line.getStrata().isEmpty());
    }

    private static SurfaceLoad load(Load load) {
        if (load instanceof DistributedLoad strip) {
            return strip.getX1() < strip.getX2()
                    ? new SurfaceLoad.Strip(strip.getX1(), strip.getX2(), strip.getQ1(), strip.getQ2(), load.getAngle())
                    : new SurfaceLoad.Strip(
                            strip.getX2(), strip.getX1(), strip.getQ2(), strip.getQ1(), load.getAngle());
        }
        PointLoad point = (PointLoad) load;
        return new SurfaceLoad.Line(point.getX(), point.getForce(), load.getAngle());
    }

    static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
