package org.scarp.fem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.elements.Collapse;
import org.scarp.api.elements.FiniteElements;
import org.scarp.api.elements.Flow;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.elements.Stresses;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Value;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;
import org.scarp.fem.solid.Body;
import org.scarp.fem.solid.Construction;
import org.scarp.fem.solid.Needs;
import org.scarp.fem.solid.StressField;

/** Finite elements for one analysis of a section, which add what they show to its result. */
public final class SectionElements implements FiniteElements {
    /** About how many iterations a mesh takes. */
    private static final double ITERATIONS = 1500;

    /** A factor this far below that by slices, or half as far above, calls for a word. */
    private static final double AGREEMENT = 0.1;

    private final Source source;
    private final Result.Builder result;

    /** What the engine knows of the analysis. */
    public interface Source {
        /** The section before its seepage is computed. */
        SectionSnapshot drawn();

        /** Where a computed flow is kept for its pore pressures. */
        SeepageWater water();

        /** The section from before its first stage up to the scenario's, with the scenario's water. */
        List<SectionSnapshot> stages();

        /**
         * The analysis's slip surface, or the critical one, by limit equilibrium.
         *
         * @throws Refusal if it has no factor
         */
        BySlices bySlices(Progress progress);
    }

    /** A slip surface as it is drawn, with its factor. */
    public record BySlices(List<Sketch.Shape> surface, double factor) {}

    public SectionElements(Source source, Result.Builder result) {
        this.source = source;
        this.result = result;
    }

    /** Progress that grows with each iteration, though their number is not known. */
    static Runnable pulse(Progress progress) {
        AtomicInteger count = new AtomicInteger();
        return () -> progress.report(1 - Math.exp(-count.incrementAndGet() / ITERATIONS));
    }

    @Override
    public Flow seepage(Meshing meshing, Progress progress) {
        FlowRun run = new FlowRun(source.drawn(), meshing, progress);
        source.water().offer(source.drawn(), meshing, run);
        new FlowReport(run, result).add();
        return run;
    }

    @Override
    public Stresses stresses(Meshing meshing, Loading loading, double reduction, Progress progress) {
        List<SectionSnapshot> stages = stages(loading);
        SectionSnapshot last = stages.get(stages.size() - 1);
        Loading directed =
                last.kh() == 0 || loading.seismicDirection() != 0 ? loading : loading.towards(downhill(last));
        Refinement<@NonNull StressField> refinement = new Refinement<>(
                MeshPlan.forStress(stages, meshing, point -> true),
                meshing,
                new Stressing(stages, directed, reduction),
                progress);
        StressReport report = new StressReport(refinement.solution(), last, result);
        report.addDisplacements();
        report.addStresses();
        if (loading.plastic()) {
            report.addYielding();
        }
        report.addStructures();
        refinement.describe(result, refinement.solution().mesh, report.outline());
        return refinement.solution();
    }

    @Override
    public Collapse reduceStrength(
            Meshing meshing,
            Loading loading,
            double bracket,
            OptionalDouble skin,
            Predicate<Point> zone,
            Progress progress) {
        List<SectionSnapshot> stages = stages(loading);
        List<Integer> directions = source.drawn().kh() == 0 || loading.seismicDirection() != 0
                ? List.of(loading.seismicDirection())
                : List.of(-1, 1);
        List<ReductionRun> runs = new ArrayList<>();
        double share = 0.95 / directions.size();
        for (int direction : directions) {
            runs.add(new ReductionRun(
                    stages,
                    meshing,
                    loading.towards(direction),
                    bracket,
                    skin,
                    zone,
                    progress.part(runs.size() * share, (runs.size() + 1) * share)));
        }
        ReductionRun least = Collections.min(
                runs, Comparator.comparingDouble(run -> run.collapse().first().stands()));
        if (runs.size() > 1) {
            result.finding(Finding.note(
                    Messages.BOTH_WAYS,
                    runs.get(0).collapse().first().stands(),
                    runs.get(1).collapse().first().stands()));
        }
        least.describe(result, compare(least.collapse().first().stands(), progress.part(0.95, 1)));
        return least.collapse();
    }

    /** Tells how slices judge the same section, and gives their surface. */
    private List<Sketch.Shape> compare(double factor, Progress progress) {
        if (!source.drawn().supports().stream().allMatch(Support::resists)) {
            result.finding(Finding.note(Messages.NOT_COMPARED));
            return List.of();
        }
        try {
            BySlices slices = source.bySlices(progress);
            Amount other = Amount.factor(slices.factor);
            result.finding(Finding.note(Messages.BY_SLICES, other));
            if (factor > slices.factor * (1 + AGREEMENT / 2)) {
                result.finding(Finding.warning(Messages.ABOVE_SLICES, other));
            } else if (factor < slices.factor * (1 - AGREEMENT)) {
                result.finding(Finding.note(Messages.BELOW_SLICES, other));
            }
            return slices.surface;
        } catch (Refusal e) {
            result.finding(Finding.note(Messages.NOT_BY_SLICES, e.finding().message()));
            return List.of();
        }
    }

    private List<SectionSnapshot> stages(Loading loading) {
        UnaryOperator<SectionSnapshot> acting = stage -> loading.supported() ? stage : stage.withSupports(List.of());
        Needs.checkData(List.of(acting.apply(source.drawn())), loading);
        List<SectionSnapshot> stages = source.stages().stream().map(acting).toList();
        Needs.check(stages, loading);
        Needs.remarks(stages, loading).forEach(result::finding);
        return stages;
    }

    /** Towards the lower end of the section. */
    private static int downhill(SectionSnapshot section) {
        Verticals verticals = new Verticals(section.regions());
        double[] corners = verticals.corners();
        double fall = verticals.highestGround(corners[0]) - verticals.highestGround(corners[corners.length - 1]);
        if (Math.abs(fall) <= verticals.relief() / 2) {
            throw Refusal.invalidInput(Messages.WHICH_WAY);
        }
        return fall > 0 ? 1 : -1;
    }

    private record Stressing(List<SectionSnapshot> stages, Loading loading, double reduction)
            implements Refinement.Problem<@NonNull StressField> {
        @Override
        public StressField solve(Triangles mesh, Optional<@NonNull StressField> coarser, Progress progress) {
            return new Construction(new Body(stages, mesh), loading, pulse(progress)).finish(reduction);
        }

        @Override
        public Value answer(StressField field) {
            return new Value(
                    "displacement",
                    "",
                    Messages.GREATEST_DISPLACEMENT,
                    new Amount(1000 * field.greatestDisplacement(), Unit.MILLIMETRE, 2));
        }

        @Override
        public double[] need(StressField field) {
            return field.need();
        }

        @Override
        public double resolution(StressField field) {
            return 0.01;
        }
    }
}
