package org.scarp.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.api.elements.FiniteElements;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Peer;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.check.Snapshots;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.fem.SeepageWater;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.slices.Slicing;
import org.scarp.slices.Solving;

/** What a section method may ask of the platform. */
final class SectionServices implements SectionContext {
    private final Engine engine;
    private final Analysis analysis;
    private final SliceAnalysis slicing;
    /** The analyses that wait for this one. */
    private final List<Analysis> callers;

    SectionServices(Engine engine, Analysis analysis, SliceAnalysis slicing, List<Analysis> callers) {
        this.engine = engine;
        this.analysis = analysis;
        this.slicing = slicing;
        this.callers = Stream.concat(callers.stream(), Stream.of(analysis)).toList();
    }

    @Override
    public SectionSnapshot section() {
        return slicing.section();
    }

    @Override
    public String analysisId() {
        return analysis.getId();
    }

    @Override
    public String scenarioId() {
        return analysis.getScenario().getId();
    }

    @Override
    public SectionContext variant(List<? extends Proposal.Change> changes, Result.Builder result) {
        Analysis changed = changed(changes);
        return new SectionServices(engine, changed, slicing.of(changed, result), callers);
    }

    @Override
    public Result bySlices(String methodId, Progress progress) {
        Result.Builder result = Result.builder();
        slicing.of(analysis, result, progress).run(sliceMethod(methodId), Arguments.NONE, false);
        return result.build();
    }

    @Override
    public SlicedMass slice(Supplier<SliceSolver> solvers, double passiveFactor) {
        return slicing.slice(solvers, passiveFactor);
    }

    @Override
    public Optional<List<Point>> givenSurface() {
        return slicing.givenSurface();
    }

    @Override
    public FiniteElements elements() {
        return slicing.elements(analysis);
    }

    @Override
    public List<String> stages() {
        return analysis.getScenario().getSection().getStages().stream()
                .map(Labels::name)
                .toList();
    }

    @Override
    public List<Peer> peers(String methodId) {
        List<Analysis> all = ((Project) analysis.eContainer()).getAnalyses();
        return all.stream()
                .filter(other -> other != analysis
                        && other.getMethod().strip().equalsIgnoreCase(methodId)
                        && other.getScenario() != null
                        && other.getScenario().getSection() != null)
                .map(other -> new Peer(
                        Labels.name(other.getScenario().getSection()),
                        Stream.ofNullable(other.getScenario().getSection().getStation())
                                .mapToDouble(station -> station)
                                .findFirst(),
                        Labels.name(other.getScenario()),
                        other.getScenario() == analysis.getScenario(),
                        all.indexOf(other) < all.indexOf(analysis),
                        progress -> run(other, progress)))
                .toList();
    }

    @Override
    public double factor(String methodId, List<Proposal.Setting> settings, Progress progress) {
        SliceMethod method = sliceMethod(methodId);
        Analysis changed = changed(settings);
        return Slicing.of(
                        new SeepageWater().fill(Snapshots.of(changed.getScenario()), progress.part(0, 0)),
                        Snapshots.surface(changed),
                        new Solving(() -> method.solver(Arguments.NONE), OptionalDouble.empty()),
                        progress)
                .factor();
    }

    private SliceMethod sliceMethod(String methodId) {
        LoadedMethod loaded = engine.methods().load(methodId);
        if (loaded.method() instanceof SliceMethod method) {
            return method;
        }
        throw Refusal.invalidInput(Messages.NOT_A_SLICE_METHOD, loaded.entry().name());
    }

    /** The analysis in a changed copy of its project. */
    private Analysis changed(List<? extends Proposal.Change> changes) {
        Analysis changed = Elements.inCopy(analysis);
        new Adoption(changed, engine.methods(), Locale.ROOT).apply(changes);
        InputCheck.of(changed).stream().filter(Finding::isError).findFirst().ifPresent(error -> {
            throw Refusal.invalidInput(error);
        });
        return changed;
    }

    private Result run(Analysis other, Progress progress) {
        // By id, since a variant is a copy.
        if (callers.stream().anyMatch(caller -> caller.getId().equals(other.getId()))) {
            throw Refusal.invalidInput(Messages.CIRCULAR);
        }
        Result result = engine.runAtMeans(other, callers, progress).result();
        if (result.status() == Status.CANCELLED) {
            throw new CancellationException();
        }
        return result;
    }
}
