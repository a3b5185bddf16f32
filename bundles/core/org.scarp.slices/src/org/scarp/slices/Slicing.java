package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A mass that was sliced for an analysis, with what there is to say about how it was found. */
public final class Slicing {
    private final Slices slices;
    private final OptionalDouble radius;
    private final List<Finding> findings;
    private final List<Table> searchTables;

    Slicing(Slices slices, OptionalDouble radius, List<Finding> findings, List<Table> searchTables) {
        this.slices = slices;
        this.radius = radius;
        this.findings = List.copyOf(findings);
        this.searchTables = List.copyOf(searchTables);
    }

    /**
     * Slices a given surface, or the one for which the solver gives the least factor.
     *
     * @throws Refusal if there is no such mass
     */
    public static Slicing of(SectionSnapshot section, Surface surface, SliceSolver ranking, Progress progress) {
        return surface.shape() instanceof Surface.Search search
                ? new CriticalCircleSearch(section, surface, search.minDepth(), ranking).run(progress)
                : given(section, surface);
    }

    /**
     * Slices a line or circle.
     *
     * @throws Refusal if it does not bound one mass
     */
    public static Slicing given(SectionSnapshot section, Surface surface) {
        return GivenSurface.slice(section, surface);
    }

    public SlicedMass mass() {
        return slices;
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The slip line and the faces, to lay over the section. */
    public Sketch sketch() {
        List<Sketch.Shape> shapes = new ArrayList<>();
        for (int j = 0; j <= slices.count; j++) {
            Point foot = slices.foot(j);
            shapes.add(new Sketch.Line(
                    Sketch.Role.CONSTRUCTION, List.of(foot, new Point(foot.x(), foot.y() + slices.height(j)))));
        }
        shapes.add(new Sketch.Line(
                Sketch.Role.SLIP_SURFACE,
                IntStream.rangeClosed(0, slices.count).mapToObj(slices::foot).toList()));
        for (int i = 0; i < slices.count; i++) {
            double x = (slices.x[i] + slices.x[i + 1]) / 2;
            Point middle =
                    slices.terrain.frame.toSection(x, (slices.baseAt(i, x) + slices.terrain.lowestGround(x)) / 2);
            shapes.add(new Sketch.Label(Sketch.Role.CONSTRUCTION, middle, Text.of(String.valueOf(i + 1))));
        }
        return new Sketch("slices", Messages.SLICES_SKETCH, true, shapes);
    }

    /** Adds findings, drawing and tables. */
    public void describe(Result.Builder result) {
        findings.forEach(result::finding);
        result.sketch(sketch());
        searchTables.forEach(result::table);
        SliceTables.addTo(result, slices);
    }

    /** Adds the values that place the surface, which follow a method's own. */
    public void addValues(Result.Builder result) {
        result.value("xc", "xc", Messages.CENTRE_X, new Amount(slices.centre().x(), Unit.METRE, 2));
        result.value("yc", "yc", Messages.CENTRE_Y, new Amount(slices.centre().y(), Unit.METRE, 2));
        radius.ifPresent(value -> result.value("radius", "R", Messages.RADIUS, new Amount(value, Unit.METRE, 2)));
        result.value("slices", "n", Messages.SLICE_COUNT, new Amount(slices.count, Unit.ONE, 0));
    }

    Slices slices() {
        return slices;
    }

    OptionalDouble radius() {
        return radius;
    }
}
