package org.scarp.ui.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.engine.Engine;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Review;
import org.scarp.engine.Run;
import org.scarp.engine.registry.MethodRegistry;
import org.scarp.model.Analysis;
import org.scarp.model.Project;

/** Checks and runs a document in the background, on copies of its model, and holds the outcomes for the UI thread. */
public final class Calculations {
    private final Document document;
    private final Engine engine;
    private final Display display = Display.getDefault();
    private Optional<Job> reviewJob = Optional.empty();
    private Optional<Job> runJob = Optional.empty();
    private Review review = Review.EMPTY;
    private Optional<ProjectRun> results = Optional.empty();
    private Optional<Object> reviewedRevision = Optional.empty();
    private Optional<Object> resultsRevision = Optional.empty();
    private volatile int percent;

    Calculations(Document document, Engine engine) {
        this.document = document;
        this.engine = engine;
    }

    public MethodRegistry methods() {
        return engine.methods();
    }

    /** The last results, which may be {@linkplain #isStale stale}. */
    public Optional<ProjectRun> results() {
        return results;
    }

    public boolean isStale() {
        return results.isPresent() && !isCurrent(resultsRevision);
    }

    /** The run of an analysis, if it is of the present input. */
    public Optional<Run> currentRun(Analysis analysis) {
        return results.filter(all -> !isStale()).map(all -> all.runs().get(analysis.getId()));
    }

    /** What to lay over the section for an analysis: its results, or before a run its slices. */
    public List<Sketch> overlays(Analysis analysis) {
        return currentRun(analysis)
                .filter(run -> run.result().status() == Status.OK)
                .map(run -> run.result().sketches().stream()
                        .filter(Sketch::onSection)
                        .toList())
                .orElseGet(() -> isCurrent(reviewedRevision)
                        ? Stream.ofNullable(review.slices().get(analysis.getId()))
                                .toList()
                        : List.of());
    }

    /**
     * The findings of registry, input check and current results: errors of all analyses, and all of the one in focus.
     */
    public List<Finding> findings() {
        Stream<Finding> ofRuns = document.project().getAnalyses().stream()
                .flatMap(analysis -> currentRun(analysis).stream()
                        .flatMap(run -> run.result().findings().stream())
                        .filter(finding ->
                                finding.isError() || document.focus().analysis().equals(Optional.of(analysis))));
        Set<String> seen = new HashSet<>();
        return Stream.of(methods().problems().stream(), review.findings().stream(), ofRuns)
                .flatMap(findings -> findings)
                .filter(finding -> seen.add(finding.message().in(Locale.ROOT)))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    public boolean isRunning() {
        return runJob.isPresent();
    }

    public int percentDone() {
        return percent;
    }

    /** Runs every analysis. Unless it is cancelled, {@code then} gets the results, off the UI thread. */
    public void run(Consumer<ProjectRun> then) {
        if (isRunning()) {
            return;
        }
        Project copy = EcoreUtil.copy(document.project());
        Object revision = document.revision();
        percent = 0;
        runJob = Optional.of(start(
                progress -> {
                    ProjectRun run = engine.run(copy, fraction -> {
                        progress.report(fraction);
                        showProgress((int) (100 * fraction));
                    });
                    progress.report(1);
                    then.accept(run);
                    return () -> {
                        results = Optional.of(run);
                        resultsRevision = Optional.of(revision);
                    };
                },
                () -> runJob = Optional.empty()));
        document.changed();
    }

    public void cancel() {
        runJob.ifPresent(Job::cancel);
    }

    void review() {
        reviewJob.ifPresent(Job::cancel);
        Project copy = EcoreUtil.copy(document.project());
        Object revision = document.revision();
        reviewJob = Optional.of(start(
                progress -> {
                    Review fresh = engine.review(copy, progress);
                    return () -> {
                        if (revision == document.revision()) {
                            review = fresh;
                            reviewedRevision = Optional.of(revision);
                        }
                    };
                },
                () -> {}));
    }

    private boolean isCurrent(Optional<Object> revision) {
        return revision.equals(Optional.of(document.revision()));
    }

    private void showProgress(int reached) {
        if (reached >= percent + 5) {
            percent = reached;
            publish(() -> {});
        }
    }

    /** The work returns what to do with its outcome on the UI thread; {@code atEnd} runs there however it ends. */
    private Job start(Function<Progress, Runnable> work, Runnable atEnd) {
        Job job = Job.createSystem("Scarp", monitor -> {
            try {
                publish(work.apply(fraction -> {
                    if (monitor.isCanceled()) {
                        throw new CancellationException();
                    }
                }));
            } catch (CancellationException e) {
                // The earlier outcome stays.
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> publish(atEnd)));
        job.schedule();
        return job;
    }

    private void publish(Runnable update) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                update.run();
                document.changed();
            });
        }
    }
}
