package org.scarp.engine;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scarp.api.elements.FiniteElements;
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
import org.scarp.fem.FlowRun;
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
    public SlicedMass slice(Supplier<SliceSolver> solvers, double passiveFactor) {
        return slicing.slice(solvers, passiveFactor);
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
        LoadedMethod loaded = engine.methods().load(methodId);
        if (!(loaded.method() instanceof SliceMethod method)) {
            throw Refusal.invalidInput(
                    Messages.NOT_A_SLICE_METHOD, loaded.entry().name());
        }
        Analysis changed = Elements.inCopy(analysis);
        new Adoption(changed, engine.methods(), Locale.ROOT).apply(settings);
        InputCheck.of(changed).stream().filter(Finding::isError).findFirst().ifPresent(error -> {
            throw Refusal.invalidInput(error);
        });
        return Slicing.of(
                        FlowRun.withWater(Snapshots.of(changed.getScenario()), progress.part(0, 0)),
                        Snapshots.surface(changed),
                        new Solving(() -> method.solver(Arguments.NONE), OptionalDouble.empty()),
                        progress)
                .factor();
    }

    private Result run(Analysis other, Progress progress) {
        if (callers.contains(other)) {
            throw Refusal.invalidInput(Messages.CIRCULAR);
        }
        Result result = engine.runAtMeans(other, callers, progress).result();
        if (result.status() == Status.CANCELLED) {
            throw new CancellationException();
        }
        return result;
    }
}
