package org.scarp.fem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.elements.Collapse;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.geometry.Point;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Unit;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;
import org.scarp.fem.solid.Body;
import org.scarp.fem.solid.Construction;
import org.scarp.fem.solid.Failure;
import org.scarp.fem.solid.Reduction;

/** A strength reduction on a mesh that was refined along its mechanism. */
public final class ReductionRun {
    /** Without a given depth, the skin is this share of the ground's relief. */
    private static final double SKIN_SHARE = 0.15;

    private final SectionSnapshot section;
    private final Refinement<@NonNull Solved> refinement;
    private final Failure first;
    private final Optional<Failure> deep;
    private final double skin;

    private record Solved(Reduction reduction, Failure failure) {}

    /** @param loading with its seismic direction chosen */
    public ReductionRun(
            List<SectionSnapshot> stages,
            Meshing meshing,
            Loading loading,
            double bracket,
            OptionalDouble skin,
            Predicate<Point> zone,
            Progress progress) {
        section = stages.get(stages.size() - 1);
        this.skin = skin.orElseGet(() -> SKIN_SHARE * new Verticals(section.regions()).relief());
        refinement = new Refinement<>(
                MeshPlan.forStress(stages, meshing, zone),
                meshing,
                new Reducing(stages, loading, bracket, zone),
                progress);
        first = refinement.solution().failure;
        deep = first.mechanism.depth() <= this.skin
                ? refinement.solution().reduction.beneath(first, this.skin)
                : Optional.empty();
    }

    private record Reducing(List<SectionSnapshot> stages, Loading loading, double bracket, Predicate<Point> zone)
            implements Refinement.Problem<@NonNull Solved> {
        @Override
        public Solved solve(Triangles mesh, Optional<@NonNull Solved> coarser, Progress progress) {
            Reduction reduction = new Reduction(
                    new Construction(new Body(stages, mesh), loading, SectionElements.pulse(progress)), bracket, zone);
            return new Solved(
                    reduction,
                    reduction.run(coarser.stream()
                            .mapToDouble(solved -> solved.failure.mechanism.stands())
                            .findFirst()));
        }

        @Override
        public Value answer(Solved solved) {
            return new Value("fos", "K", Messages.FACTOR, Amount.factor(solved.failure.mechanism.stands()));
        }

        @Override
        public double[] need(Solved solved) {
            return solved.failure.need();
        }

        @Override
        public double leastSize(Solved solved) {
            return solved.failure.thinnestBand();
        }

        @Override
        public double resolution(Solved solved) {
            return bracket;
        }
    }

    public Collapse collapse() {
        return new Collapse(first.mechanism, deep.map(failure -> failure.mechanism), skin);
    }

    public int equations() {
        return first.standing.equations();
    }

    /** @param surface the critical slip surface by slices, if there is one */
    void describe(Result.Builder result, List<Sketch.Shape> surface) {
        StressReport report = new StressReport(first.standing, section, result);
        report.addMechanism(first, "mechanism", Messages.MECHANISM, surface);
        deep.ifPresent(failure -> report.addMechanism(failure, "deepMechanism", Messages.DEEP_MECHANISM, surface));
        result.sketch(new Sketch(
                "slide",
                Messages.SLIDE,
                true,
                Overlays.join(
                        Overlays.lines(Sketch.Role.SLIP_SURFACE, first.bounds()),
                        Overlays.lines(
                                Sketch.Role.OTHER_SURFACE,
                                deep.map(Failure::bounds).orElse(List.of())))));
        report.addYielding();
        report.addDisplacements();
        report.addStructures();
        refinement.describe(result, first.standing.mesh, report.outline());
        List<Reduction.Trial> trials = first.trials;
        List<Point> curve = trials.stream()
                .filter(trial -> trial.displacement().isPresent())
                .map(trial ->
                        new Point(trial.factor(), 1000 * trial.displacement().getAsDouble()))
                .toList();
        result.chart(new Chart(
                "displacement-factor",
                Messages.CURVE,
                new Chart.Axis(Messages.REDUCTION, Unit.ONE),
                new Chart.Axis(Messages.GREATEST_DISPLACEMENT, Unit.MILLIMETRE),
                List.of(new Chart.Series("displacement", Messages.GREATEST_DISPLACEMENT, curve)),
                List.of(new Chart.Marker(
                        Text.format("K = {0}", first.mechanism.stands()), curve.get(curve.size() - 1)))));
        result.table(Table.builder("trials", Messages.TRIALS, trials.size())
                .numbers(
                        "factor",
                        "F",
                        Messages.REDUCTION,
                        Unit.ONE,
                        3,
                        row -> trials.get(row).factor())
                .cells(
                        new Table.Column("stands", "", Messages.STANDS, Unit.ONE),
                        row -> new Flag(trials.get(row).displacement().isPresent()))
                .cells(
                        new Table.Column("displacement", "", Messages.GREATEST_DISPLACEMENT, Unit.MILLIMETRE),
                        row -> trials.get(row).displacement().isPresent()
                                ? new Amount(
                                        1000 * trials.get(row).displacement().getAsDouble(), Unit.MILLIMETRE, 2)
                                : new Blank())
                .numbers(
                        "iterations",
                        "",
                        Messages.ITERATIONS,
                        Unit.ONE,
                        0,
                        row -> trials.get(row).iterations())
                .build());
        refinement
                .solution()
                .reduction
                .earlyFailure()
                .ifPresent(stage -> result.finding(Finding.warning(Messages.EARLY_FAILURE, stage)));
        if (first.thinnestBand() > 0) {
            result.finding(Finding.note(Messages.THINNEST_BAND, new Amount(first.thinnestBand(), Unit.METRE, 2)));
        }
        if (first.isUndecided()) {
            result.finding(Finding.warning(Messages.UNDECIDED, first.mechanism.fails()));
        }
        first.atSide()
                .ifPresent(place -> result.finding(
                        Finding.warning(Messages.REACHES_SIDE, place).at(place)));
    }
}
