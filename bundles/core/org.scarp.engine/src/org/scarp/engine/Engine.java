package org.scarp.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Method;
import org.scarp.api.method.OpeningMethod;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionMethod;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.engine.check.InputCheck;
import org.scarp.engine.check.OpeningSnapshots;
import org.scarp.engine.check.Snapshots;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.engine.input.Inputs;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.probability.Simulation;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.engine.registry.Texts;
import org.scarp.engine.registry.Watchdog;
import org.scarp.model.Analysis;
import org.scarp.model.Opening;
import org.scarp.model.Project;
import org.scarp.slices.MassDetails;
import org.scarp.slices.Slicing;
import org.scarp.slices.Surface;

/**
 * Takes an analysis from the model to its result. Whatever goes wrong spoils only that result. The model must not
 * change during a call, so the workbench passes a copy.
 */
public final class Engine {
    private final MethodRegistry methods;

    private final Watchdog watchdog;

    public Engine(MethodRegistry methods) {
        this(methods, Watchdog.usual());
    }

    public Engine(MethodRegistry methods, Watchdog watchdog) {
        this.methods = methods;
        this.watchdog = watchdog;
    }

    public MethodRegistry methods() {
        return methods;
    }

    public ProjectRun run(Project project, Progress progress) {
        Map<String, Run> runs = new LinkedHashMap<>();
        double share = 1.0 / project.getAnalyses().size();
        for (Analysis analysis : project.getAnalyses()) {
            runs.put(analysis.getId(), run(analysis, progress.part(runs.size() * share, (runs.size() + 1) * share)));
        }
        return new ProjectRun(project, Collections.unmodifiableMap(runs));
    }

    public Run run(Analysis analysis, Progress progress) {
        return run(analysis, Optional.empty(), progress);
    }

    /** @param samples the answers of all its random samples, if they have been found {@linkplain #samples in parts} */
    public Run run(Analysis analysis, Optional<double[]> samples, Progress progress) {
        return watched(
                analysis.getMethod(),
                Optional.of(analysis.getId()),
                progress,
                own -> runWithSamples(analysis, samples, own));
    }

    /** One of the many runs of a simulation, which is watched as a whole. */
    public Run runSample(Analysis analysis, Progress progress) {
        return runAtMeans(analysis, List.of(), progress);
    }

    /** Texts of a drop-in are read at once, so that a broken one cannot spoil a whole report. */
    private Run watched(String methodId, Optional<String> analysisId, Progress progress, Function<Progress, Run> work) {
        Optional<MethodEntry> entry = methods.find(methodId);
        try {
            return watchdog.watch(progress, own -> {
                Run run = work.apply(own);
                if (entry.filter(MethodEntry::isDropin).isPresent()) {
                    Texts.requireReadable(Texts.of(run.result()));
                }
                return run;
            });
        } catch (Watchdog.Failure e) {
            Finding reason = Finding.error(
                    Messages.METHOD_FAILED,
                    methodId,
                    entry.map(MethodEntry::bundle).orElse(""),
                    e.reason());
            return new Run(
                    methodId,
                    entry.flatMap(MethodEntry::ifLoaded),
                    Arguments.NONE,
                    Result.unanswered(
                            Status.FAILED, List.of(analysisId.map(reason::about).orElse(reason))));
        }
    }

    private Run runWithSamples(Analysis analysis, Optional<double[]> samples, Progress progress) {
        if (analysis.getSamples() == 0) {
            return runAtMeans(analysis, List.of(), progress);
        }
        Request request = prepare(analysis);
        return execute(request, Optional.of(analysis.getId()), progress, (method, result) -> {
            MassDetails details = answer(analysis, request, List.of(), result, progress.part(0, 0.05));
            Simulation simulation = new Simulation(
                    this,
                    analysis,
                    new Run(request.methodId(), request.method(), request.arguments(), result.build(), details));
            simulation.describe(
                    samples.orElseGet(() -> simulation.samples(0, analysis.getSamples(), progress.part(0.05, 0.95))),
                    result,
                    progress.part(0.95, 1));
            return details;
        });
    }

    /** The answers of a range of an analysis's random samples; empty if it has no answer, which a run then explains. */
    public Optional<double[]> samples(Analysis analysis, int from, int to, Progress progress) {
        try {
            return watchdog.watch(
                    progress,
                    own -> Optional.of(runAtMeans(analysis, List.of(), own.part(0, 0)))
                            .filter(run -> run.result().status() == Status.OK)
                            .map(run -> new Simulation(this, analysis, run).samples(from, to, own)));
        } catch (Refusal | Watchdog.Failure e) {
            return Optional.empty();
        }
    }

    /** @param callers the analyses that wait for this one */
    Run runAtMeans(Analysis analysis, List<Analysis> callers, Progress progress) {
        Request request = prepare(analysis);
        return execute(
                request,
                Optional.of(analysis.getId()),
                progress,
                (method, result) -> answer(analysis, request, callers, result, progress));
    }

    private MassDetails answer(
            Analysis analysis, Request request, List<Analysis> callers, Result.Builder result, Progress progress) {
        Method method = request.method().orElseThrow().method();
        if (!request.needsSection()) {
            return calculate(
                    request,
                    Optional.ofNullable(analysis.getOpening()).filter(any -> method instanceof OpeningMethod),
                    result,
                    progress);
        }
        SliceAnalysis platform =
                new SliceAnalysis(Snapshots.of(analysis.getScenario()), Snapshots.surface(analysis), result, progress);
        if (method instanceof SliceMethod sliceMethod) {
            return platform.run(sliceMethod, request.arguments(), analysis.isCriticalSeismic());
        }
        platform.run(
                (SectionMethod) method, new SectionServices(this, analysis, platform, callers), request.arguments());
        return MassDetails.NONE;
    }

    /** Runs a calculator on pairs of key and typed value. */
    public Run calculate(String methodId, List<Map.Entry<String, String>> values, Locale locale, Progress progress) {
        return watched(methodId, Optional.empty(), progress, own -> calculateNow(methodId, values, locale, own));
    }

    private Run calculateNow(
            String methodId, List<Map.Entry<String, String>> values, Locale locale, Progress progress) {
        Request request = prepare(methodId, method -> values, locale);
        if (request.needsSection()) {
            return request.refused(Status.INVALID_INPUT, List.of(Finding.error(Messages.NOT_A_CALCULATOR, methodId)));
        }
        return execute(
                request,
                Optional.empty(),
                progress,
                (method, result) -> calculate(request, Optional.empty(), result, progress));
    }

    private static MassDetails calculate(
            Request request, Optional<Opening> opening, Result.Builder result, Progress progress) {
        Method method = request.method().orElseThrow().method();
        if (method instanceof OpeningMethod own) {
            own.analyse(new OpeningServices(opening.map(OpeningSnapshots::of)), request.arguments(), result, progress);
        } else {
            ((Calculator) method).calculate(request.arguments(), result, progress);
        }
        return MassDetails.NONE;
    }

    /** Checks all input, and slices the given surfaces, which is how their own faults show. */
    public Review review(Project project, Progress progress) {
        Set<Finding> findings = new LinkedHashSet<>(InputCheck.of(project));
        Map<String, Sketch> slices = new HashMap<>();
        for (Analysis analysis : project.getAnalyses()) {
            progress.report((double) project.getAnalyses().indexOf(analysis)
                    / project.getAnalyses().size());
            Request request = prepare(analysis);
            findings.addAll(request.findings());
            if (request.isValid()
                    && request.needsSection()
                    && !(Snapshots.surface(analysis).shape() instanceof Surface.Search)) {
                try {
                    Slicing slicing = Slicing.given(Snapshots.of(analysis.getScenario()), Snapshots.surface(analysis));
                    slices.put(analysis.getId(), slicing.sketch());
                    slicing.findings()
                            .forEach(finding -> findings.add(
                                    finding.about(analysis.getSurface().getId())));
                } catch (Refusal e) {
                    findings.add(e.finding().about(analysis.getSurface().getId()));
                }
            }
        }
        return new Review(
                findings.stream()
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList(),
                Map.copyOf(slices));
    }

    /** A method with its arguments, and what the checks found. */
    private record Request(
            String methodId, Optional<LoadedMethod> method, Arguments arguments, List<Finding> findings) {
        boolean isValid() {
            return findings.stream().noneMatch(Finding::isError);
        }

        boolean needsSection() {
            return method.filter(loaded -> loaded.entry().kind().needsSection()).isPresent();
        }

        Run refused(Status status, List<Finding> reasons) {
            return new Run(methodId, method, arguments, Result.unanswered(status, reasons));
        }
    }

    private Request prepare(
            String methodId, Function<LoadedMethod, List<Map.Entry<String, String>>> values, Locale locale) {
        try {
            LoadedMethod method = methods.load(methodId);
            ArgumentReader.Parsed parsed = ArgumentReader.read(method.parameters(), values.apply(method), locale);
            return new Request(method.entry().id(), Optional.of(method), parsed.arguments(), parsed.errors());
        } catch (Refusal e) {
            return new Request(methodId, Optional.empty(), Arguments.NONE, List.of(e.finding()));
        }
    }

    private Request prepare(Analysis analysis) {
        List<Finding> ofOpening = new ArrayList<>();
        Request request = prepare(
                analysis.getMethod(),
                method -> {
                    Inputs own = new Inputs(analysis, method.parameters());
                    OpeningInputs given = OpeningInputs.of(analysis, method);
                    ofOpening.addAll(given.findings());
                    given.overrides(own).forEach(finding -> ofOpening.add(finding.about(analysis.getId())));
                    return given.under(own);
                },
                Locale.ROOT);
        if (ofOpening.stream().anyMatch(Finding::isError)) {
            // The parameters that a faulty opening leaves without values are no news.
            return new Request(request.methodId(), request.method(), request.arguments(), ofOpening);
        }
        List<Finding> findings = Stream.concat(
                        request.findings().stream().map(finding -> finding.about(analysis.getId())),
                        request.needsSection() ? InputCheck.of(analysis).stream() : Stream.empty())
                .collect(Collectors.toCollection(ArrayList::new));
        findings.addAll(ofOpening);
        if (analysis.isCriticalSeismic()
                && request.method()
                        .filter(loaded -> loaded.entry().kind() != MethodKind.SLICE)
                        .isPresent()) {
            findings.add(Finding.warning(Messages.CRITICAL_SEISMIC_IGNORED).about(analysis.getId()));
        }
        return new Request(request.methodId(), request.method(), request.arguments(), findings);
    }

    private static Run execute(
            Request request,
            Optional<String> analysisId,
            Progress progress,
            BiFunction<Method, Result.Builder, MassDetails> work) {
        if (!request.isValid()) {
            return request.refused(Status.INVALID_INPUT, request.findings());
        }
        LoadedMethod loaded = request.method().orElseThrow();
        Status status;
        Finding reason;
        try {
            progress.report(0);
            Result.Builder result = Result.builder();
            request.findings().forEach(result::finding);
            MassDetails details = work.apply(loaded.method(), result);
            return new Run(request.methodId(), request.method(), request.arguments(), result.build(), details);
        } catch (Refusal e) {
            status = e.status();
            reason = e.finding();
        } catch (CancellationException e) {
            status = Status.CANCELLED;
            reason = Finding.note(Messages.WAS_CANCELLED);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            status = Status.FAILED;
            reason = Finding.error(
                    Messages.METHOD_FAILED, request.methodId(), loaded.entry().bundle(), e.toString());
        }
        Finding located =
                reason.element().isEmpty() && analysisId.isPresent() ? reason.about(analysisId.get()) : reason;
        return request.refused(
                status,
                Stream.concat(Stream.of(located), request.findings().stream()).toList());
    }
}
