package org.scarp.engine.check;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Support;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.model.Analysis;
import org.scarp.model.CircleSearch;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Load;
import org.scarp.model.Material;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.PointLoad;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Scenario;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.StrengthSet;
import org.scarp.model.Structure;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.slices.Surface;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Copies checked input out of the model, into the immutable form that methods see. */
public final class Snapshots {
    private Snapshots() {}

    /** The scenario must have passed the {@link InputCheck}. */
    public static SectionSnapshot of(Scenario scenario) {
        Scene scene = Scene.of(scenario).orElseThrow();
        Double required = scenario.getRequiredFactor();
        return new SectionSnapshot(
                joinedRegions(scene, scenario.getStrength()),
                scene.water().stream().findFirst().map(Snapshots::water),
                scene.loads().stream().map(Snapshots::load).toList(),
                scene.structures().stream().map(Snapshots::support).toList(),
                scenario.getKh(),
                scenario.getKv(),
                optional(required));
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
        return new Surface(Labels.name(surface), shape(surface), directions, surface.getSlices());
    }

    static List<Region> joinedRegions(Scene scene, StrengthSet strength) {
        return Strata.join(scene.strata().stream()
                .map(stratum -> new Region(
                        stratum.getId(), Labels.name(stratum), soil(stratum.getMaterial(), strength), points(stratum)))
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

    private static Surface.Shape shape(SlipSurface surface) {
        if (surface instanceof SlipLine line) {
            Optional<Point> centre =
                    line.getXc() == null ? Optional.empty() : Optional.of(new Point(line.getXc(), line.getYc()));
            return new Surface.Line(points(line), centre, List.copyOf(line.getBoundaries()));
        }
        if (surface instanceof SlipCircle circle) {
            return new Surface.Circle(new Point(circle.getXc(), circle.getYc()), circle.getRadius());
        }
        return new Surface.Search(((CircleSearch) surface).getMinDepth());
    }

    /** The strength set chooses strengths only: weights always follow the water line. */
    private static Soil soil(Material material, StrengthSet strength) {
        return new Soil(
                material.getId(),
                Labels.name(material),
                state(material, material.getGamma(), strength == StrengthSet.SATURATED),
                state(
                        material,
                        optional(material.getGammaSat()).orElse(material.getGamma()),
                        strength != StrengthSet.NATURAL));
    }

    private static Soil.State state(Material material, double gamma, boolean saturated) {
        return saturated
                ? new Soil.State(
                        gamma,
                        optional(material.getCSat()).orElse(material.getC()),
                        optional(material.getPhiSat()).orElse(material.getPhi()))
                : new Soil.State(gamma, material.getC(), material.getPhi());
    }

    private static Groundwater water(WaterLine line) {
        return new Groundwater(
                new Curve(points(line).stream()
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList()),
                line.getGammaW(),
                line.isPonded());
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

    private static Support support(Structure structure) {
        return new Support(
                structure.getId(),
                Labels.name(structure),
                structure.getX(),
                structure.getBottom(),
                optional(structure instanceof PileRow row ? row.getSpacing() : null));
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
