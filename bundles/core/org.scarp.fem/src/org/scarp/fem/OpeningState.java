package org.scarp.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Excavation;
import org.scarp.api.result.Field;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Zones;
import org.scarp.fem.solid.Cavity;
import org.scarp.fem.solid.StressField;

/** One equilibrium of the rock around an opening, with its plastic zone and its plots. */
final class OpeningState implements Excavation {
    /** The plots show the rock out to this many times the plastic zone or the opening. */
    private static final double WINDOW = 1.6;

    private static final double LEAST_WINDOW = 3;

    /** A plastic zone that reaches beyond this share of the mesh feels its boundary. */
    private static final double SOUND_SHARE = 0.1;

    private final Site site;
    private final Cavity.Release release;
    private final double extent;
    private final double top;
    private Optional<StressField> field = Optional.empty();
    private Optional<List<List<Point>>> zone = Optional.empty();

    /** The mesh reaches {@code extent} from the centre, and ends above at the level {@code top}. */
    OpeningState(Site site, Cavity.Release release, double extent, double top) {
        this.site = site;
        this.release = release;
        this.extent = extent;
        this.top = top;
    }

    @Override
    public double pressure() {
        return release.pressure();
    }

    @Override
    public Optional<Excavation> unload(double pressure, double share, Progress progress) {
        return release.unload(pressure, share, () -> progress.report(0))
                .map(next -> new OpeningState(site, next, extent, top));
    }

    @Override
    public double convergence() {
        return release.convergence();
    }

    @Override
    public Optional<Point> displacement(double x, double y) {
        return field().displacement(x, y);
    }

    @Override
    public Optional<Stress> stress(double x, double y) {
        return field().at(x, y).map(stress -> new Stress(stress.x(), stress.y(), stress.xy()));
    }

    @Override
    public double plasticArea() {
        return release.plasticArea();
    }

    @Override
    public List<List<Point>> plasticZone() {
        if (zone.isEmpty()) {
            Triangles mesh = field().mesh;
            zone = Optional.of(Zones.above(mesh, mesh.averaged(side -> release.hasYieldedAt(side) ? 1 : 0), 0.5));
        }
        return zone.orElseThrow();
    }

    @Override
    public void describe(Result.Builder result) {
        Point centre = site.contour().centre();
        List<Point> rim = plasticZone().stream().flatMap(List::stream).toList();
        double reach = Stream.concat(rim.stream(), site.contour().points().stream())
                .mapToDouble(centre::distanceTo)
                .max()
                .orElseThrow();
        if (reach > SOUND_SHARE * extent) {
            result.finding(Finding.warning(OpeningMessages.ZONE_TOO_LARGE, reach, extent));
        }
        if (top - centre.y() < extent && rim.stream().anyMatch(point -> point.y() > top - Linework.TOLERANCE)) {
            result.finding(Finding.warning(OpeningMessages.ZONE_AT_SURFACE));
        }
        result.value(
                        "triangles",
                        "",
                        OpeningMessages.TRIANGLES,
                        new Amount(field().mesh.count(), Unit.ONE, 0))
                .value("equations", "", OpeningMessages.EQUATIONS, new Amount(field().equations(), Unit.ONE, 0));
        addPlots(result, Math.max(WINDOW * reach, LEAST_WINDOW * site.contour().radius()));
    }

    private void addPlots(Result.Builder result, double window) {
        Triangles whole = field().mesh;
        Point centre = site.contour().centre();
        Triangles kept = whole.only(IntStream.range(0, whole.count())
                .filter(t -> whole.centre(t).distanceTo(centre) < window)
                .toArray());
        Triangles near = kept.split(side -> false);
        int[] source = new int[near.nodeCount()];
        IntStream.range(0, near.corner.length).forEach(side -> source[near.corner[side]] = kept.corner[side]);
        Function<IntToDoubleFunction, double[]> pick =
                values -> Arrays.stream(source).mapToDouble(values).toArray();
        Mesh mesh = near.toMesh();
        List<Sketch.Shape> lines = Overlays.join(
                Overlays.lines(
                        Sketch.Role.VOID,
                        plasticZone().stream().map(Area::closed).toList()),
                Overlays.lines(
                        Sketch.Role.GROUND, List.of(Area.closed(site.contour().points()))));
        Consumer<Field> plot = shown -> result.plot(Plot.of(Plot.Style.CONTOURS, shown, lines));
        if (site.strength().isPresent()) {
            double[] used = field().mobilised();
            double[] strain = field().plasticStrain();
            plot.accept(
                    new Field("mobilised", OpeningMessages.MOBILISED, Unit.ONE, mesh, pick.apply(node -> used[node])));
            plot.accept(new Field(
                    "plasticStrain",
                    OpeningMessages.PLASTIC_STRAIN,
                    Unit.PERCENT,
                    mesh,
                    pick.apply(node -> 100 * strain[node])));
        }
        double[] x = field().stress(0);
        double[] y = field().stress(1);
        double[] tau = field().stress(3);
        IntFunction<double[]> principal = sign ->
                pick.apply(node -> (x[node] + y[node]) / 2 + sign * Math.hypot((x[node] - y[node]) / 2, tau[node]));
        plot.accept(new Field("sigma1", OpeningMessages.MAJOR, Unit.MPA, mesh, principal.apply(1)));
        plot.accept(new Field("sigma3", OpeningMessages.MINOR, Unit.MPA, mesh, principal.apply(-1)));
        double[] moved = Overlays.lengths(field().displacements(0), field().displacements(1), 1000);
        Field displacement = new Field(
                "displacement", OpeningMessages.DISPLACEMENT, Unit.MILLIMETRE, mesh, pick.apply(node -> moved[node]));
        plot.accept(displacement);
        result.plot(new Plot(
                "mesh",
                OpeningMessages.MESH,
                Plot.Style.MESH,
                List.of(new Plot.Frame(Text.EMPTY, displacement, lines))));
    }

    private StressField field() {
        if (field.isEmpty()) {
            field = Optional.of(release.field());
        }
        return field.orElseThrow();
    }
}
