package org.scarp.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scarp.api.elements.FiniteElements;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Verdict;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.engine.check.Snapshots;
import org.scarp.fem.SectionElements;
import org.scarp.fem.SeepageWater;
import org.scarp.model.Analysis;
import org.scarp.slices.MassDetails;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;
import org.scarp.slices.Surface;

/** What the platform does around a slice method or a section method: slicing, tables, drawing and verdict. */
final class SliceAnalysis {
    private final SectionSnapshot drawn;
    private final Surface surface;
    private final SeepageWater water;
    private final Result.Builder result;
    private final Progress progress;
    private Optional<Slicing> slicing = Optional.empty();
    private boolean usesSeepage;

    SliceAnalysis(SectionSnapshot section, Surface surface, Result.Builder result, Progress progress) {
        this(section, surface, new SeepageWater(), result, progress);
    }

    private SliceAnalysis(
            SectionSnapshot section, Surface surface, SeepageWater water, Result.Builder result, Progress progress) {
        drawn = section;
        this.surface = surface;
        this.water = water;
        this.result = result;
        this.progress = progress;
    }

    /** That of a variant, which shares the flows of this one and can be cancelled with it. */
    SliceAnalysis of(Analysis variant, Result.Builder itsResult) {
        return of(variant, itsResult, progress.part(0, 0));
    }

    SliceAnalysis of(Analysis variant, Result.Builder itsResult, Progress itsProgress) {
        return new SliceAnalysis(
                Snapshots.of(variant.getScenario()), Snapshots.surface(variant), water, itsResult, itsProgress);
    }

    MassDetails run(SliceMethod method, Arguments arguments, boolean criticalSeismic) {
        SectionSnapshot section = section();
        Solving solving = new Solving(() -> method.solver(arguments), OptionalDouble.empty());
        double share = criticalSeismic ? 0.15 : 1;
        Slicing sliced = Slicing.of(section, surface, solving, progress.part(0, share));
        double factor = sliced.factor();
        SlicedMass mass = sliced.mass();
        result.value(Run.FACTOR, "K", Messages.FACTOR, Amount.factor(factor));
        sliced.describe(result);
        sliced.describeForces(result);
        MassDetails details = sliced.details(surface);
        sliced.solver().explain(mass, section, result);
        section.requiredFactor().ifPresent(required -> result.verdict(stability(method, factor, required)));
        for (Support support : section.supports()) {
            if (!support.resists()
                    && (support.x() - mass.foot(0).x())
                                    * (support.x() - mass.foot(mass.count()).x())
                            <= 0) {
                result.finding(
                        Finding.note(Messages.STRUCTURE_IGNORED, support.name()).about(support.id()));
            }
        }
        if (criticalSeismic) {
            new CriticalSeismic(section, surface, solving, progress.part(share, 1)).addTo(result);
        }
        sliced.addValues(result);
        describeSeepage();
        return details;
    }

    /** The condition cites the ODM only for a method of the ODM. */
    private static Verdict stability(SliceMethod method, double factor, double required) {
        Verdict verdict = Odm.stability(factor, required);
        return method.provenance().source().document().equals(verdict.source().document())
                ? verdict
                : new Verdict(
                        verdict.key(),
                        verdict.requirement(),
                        verdict.met(),
                        verdict.evidence(),
                        new Reference(Messages.BY_SCENARIO, Text.EMPTY));
    }

    void run(SectionMethod method, SectionContext context, Arguments arguments) {
        method.analyse(context, arguments, result, progress);
        describeSeepage();
        if (slicing.isPresent()) {
            slicing.get().addValues(result);
            if (surface.shape() instanceof Surface.Search) {
                result.finding(Finding.note(Messages.ON_CRITICAL_SURFACE));
            }
        }
    }

    /** With the pore pressures of its seepage, which is computed when they are first asked for. */
    SectionSnapshot section() {
        usesSeepage = drawn.seepage().isPresent();
        return water.fill(drawn, progress.part(0, 0));
    }

    Optional<List<Point>> givenSurface() {
        if (surface.shape() instanceof Surface.Search) {
            return Optional.empty();
        }
        SlicedMass mass = Slicing.given(section(), surface).mass();
        return Optional.of(
                IntStream.rangeClosed(0, mass.count()).mapToObj(mass::foot).toList());
    }

    private void describeSeepage() {
        if (usesSeepage) {
            result.finding(Finding.note(Messages.FROM_SEEPAGE));
            water.describe(drawn, result, progress.part(1, 1));
        }
    }

    FiniteElements elements(Analysis analysis) {
        return new SectionElements(
                new SectionElements.Source() {
                    @Override
                    public SectionSnapshot drawn() {
                        return drawn;
                    }

                    @Override
                    public SeepageWater water() {
                        return water;
                    }

                    @Override
                    public List<SectionSnapshot> stages() {
                        return Snapshots.stages(analysis, section());
                    }

                    @Override
                    public SectionElements.BySlices bySlices(Progress part) {
                        Slicing sliced = Slicing.of(
                                section(),
                                surface,
                                new Solving(SliceSolvers::momentEquilibrium, OptionalDouble.empty()),
                                part);
                        return new SectionElements.BySlices(
                                sliced.sketch().shapes().stream()
                                        .filter(shape -> shape instanceof Sketch.Line line
                                                && line.role() == Sketch.Role.SLIP_SURFACE)
                                        .toList(),
                                sliced.factor());
                    }
                },
                result);
    }

    SlicedMass slice(Supplier<SliceSolver> solvers, double passiveFactor) {
        if (slicing.isPresent()) {
            throw new IllegalStateException("An analysis is sliced once");
        }
        SectionSnapshot section = section();
        SectionSnapshot unsupported = section.withSupports(
                section.supports().stream().map(Support::withoutResistance).toList());
        Slicing sliced =
                Slicing.of(unsupported, surface, new Solving(solvers, OptionalDouble.of(passiveFactor)), progress);
        if (sliced.strengthDependsOnStress()) {
            result.finding(Finding.note(Messages.STRENGTH_AT_OWN_FACTOR, Amount.factor(sliced.factor())));
        }
        slicing = Optional.of(sliced);
        sliced.describe(result);
        return sliced.mass();
    }
}
