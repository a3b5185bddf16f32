package org.scarp.slices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A mass that was sliced for an analysis, with what there is to say about how it was found. */
public final class Slicing {
    /** Of more slices than this, every fifth is numbered in a drawing. */
    private static final int MOST_NUMBERED = 30;

    final Workspace work;
    private final Slices slices;
    private final OptionalDouble radius;
    private final List<Finding> findings;
    private final Optional<SearchRecord> search;
    private boolean solved;

    Slicing(Workspace work, OptionalDouble radius, List<Finding> findings, Optional<SearchRecord> search) {
        this.work = work;
        this.radius = radius;
        this.findings = List.copyOf(findings);
        this.search = search;
        slices = work.slices;
        solved = search.isPresent();
    }

    /**
     * Slices a given surface, or the one with the least factor.
     *
     * @throws Refusal if there is no such mass
     */
    public static Slicing of(SectionSnapshot section, Surface surface, Solving solving, Progress progress) {
        return surface.shape() instanceof Surface.Search
                ? new SurfaceSearch(section, surface, solving).run(progress)
                : GivenSurface.slice(section, surface, solving);
    }

    /**
     * Slices a line or circle that is not going to be solved.
     *
     * @throws Refusal if it does not bound one mass
     */
    public static Slicing given(SectionSnapshot section, Surface surface) {
        return GivenSurface.slice(section, surface, new Solving(SliceSolvers::simplified, OptionalDouble.empty()));
    }

    public SlicedMass mass() {
        return slices;
    }

    /**
     * The surface that gives this mass without a search: the one that was given, or else the line of these very slices.
     */
    private Surface fixed(Surface asked) {
        List<Point> feet =
                IntStream.rangeClosed(0, slices.count).mapToObj(slices::foot).toList();
        return new Surface(
                asked.name(),
                search.isEmpty()
                        ? asked.shape()
                        : new Surface.Line(
                                feet,
                                Optional.of(slices.centre()),
                                feet.stream().map(Point::x).toList()),
                List.of(slices.direction()),
                asked.leastSlices());
    }

    /** The solver that found the {@link #factor}. */
    public SliceSolver solver() {
        return work.equilibrium.solver;
    }

    /** @throws Refusal if the mass has none */
    public double factor() {
        if (!solved && !work.solve()) {
            throw Refusal.noSolution(work.outcome().reason());
        }
        solved = true;
        return work.outcome().factor();
    }

    /** Whether the strengths of the slices are known only once the {@link #factor} has been found. */
    public boolean strengthDependsOnStress() {
        return slices.curved || work.drawdown.isPresent();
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
        shapes.add(new Sketch.Line(Sketch.Role.SLIP_SURFACE, outline(slices)));
        int every = slices.count > MOST_NUMBERED ? 5 : 1;
        for (int i = every - 1; i < slices.count; i += every) {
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
        search.ifPresent(found -> found.describe(result));
        work.equilibrium.bracing.describe(result);
        work.drawdown.ifPresent(drawdown -> drawdown.describe(result));
        SliceTables.addTo(result, slices);
        if (slices.ambient > 0) {
            result.finding(Finding.note(Messages.AMBIENT, new Amount(slices.ambient, Unit.KPA, 1)));
        }
        if (slices.curved) {
            result.finding(Finding.note(Messages.TANGENTS));
        }
    }

    /** Adds the forces of the solved mass, with what they show. */
    public void describeForces(Result.Builder result) {
        new SolutionCheck(slices, solver().forces(slices), factor(), result)
                .describe(radius.isEmpty() && search.isPresent());
    }

    /** The free bodies and plots of the solved mass, and a sample of the search. */
    public MassDetails details(Surface asked) {
        return MassDetails.of(
                slices,
                solver().forces(slices),
                factor(),
                search.map(SearchRecord::sample).orElse(List.of()),
                fixed(asked));
    }

    /** The slip line, from the top of any crack. */
    static List<Point> outline(Slices mass) {
        Point head = mass.foot(0);
        return Stream.concat(
                        Stream.of(new Point(head.x(), head.y() + mass.height(0))),
                        IntStream.rangeClosed(0, mass.count).mapToObj(mass::foot))
                .distinct()
                .toList();
    }

    /** Adds the values that place the surface, which follow a method's own. */
    public void addValues(Result.Builder result) {
        work.drawdown.ifPresent(drawdown -> drawdown.addValues(result));
        result.value("xc", "xc", Messages.CENTRE_X, new Amount(slices.centre().x(), Unit.METRE, 2));
        result.value("yc", "yc", Messages.CENTRE_Y, new Amount(slices.centre().y(), Unit.METRE, 2));
        radius.ifPresent(value -> result.value("radius", "R", Messages.RADIUS, new Amount(value, Unit.METRE, 2)));
        result.value("slices", "n", Messages.SLICE_COUNT, new Amount(slices.count, Unit.ONE, 0));
    }
}
