package org.scarp.ui.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.engine.Review;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.support.Elements;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;

/**
 * Keeps the input check and the results of a document up to date, on copies of its model. Analyses run one at a time,
 * the shown one first; during a gesture only that one runs, and quick ones of its scenario.
 */
public final class Calculations {
    /** During a gesture a run this young may finish, or a steady drag would never see an answer. */
    private static final int PATIENCE_MILLISECONDS = 800;

    private static final int QUICK_MILLISECONDS = 150;

    private final Document document;
    private final Map<Analysis, Dated<Run>> runs = new WeakHashMap<>();
    private final Map<Analysis, Long> milliseconds = new WeakHashMap<>();
    private Optional<Dated<Review>> review = Optional.empty();
    private Optional<Dated<Tasks.Task>> running = Optional.empty();
    private Optional<Dated<Tasks.Task>> reviewing = Optional.empty();
    private Optional<Object> requested = Optional.empty();
    private Optional<Object> paused = Optional.empty();

    /** Something that holds for one revision of the model. */
    private record Dated<T>(T content, Object revision) {}

    Calculations(Document document) {
        this.document = document;
    }

    /** The last run of an analysis, which may be {@linkplain #isStale stale}. */
    public Optional<Run> lastRun(Analysis analysis) {
        return Optional.ofNullable(runs.get(analysis))
                .map(Dated::content)
                .filter(run ->
                        run.methodId().equalsIgnoreCase(analysis.getMethod().strip()));
    }

    /** Whether the input has changed since the analysis last ran. */
    public boolean isStale(Analysis analysis) {
        return runs.containsKey(analysis) && !isCurrent(runs.get(analysis));
    }

    /** The same, except for the moment that the shown analysis needs to follow an edit, so that it does not flicker. */
    public boolean looksStale(Analysis analysis) {
        return isStale(analysis)
                && !(isCatchingUp()
                        && document.tasks().slow().isEmpty()
                        && document.focus().analysis().equals(Optional.of(analysis)));
    }

    /** The run of an analysis, if it is of the present input. */
    public Optional<Run> currentRun(Analysis analysis) {
        return lastRun(analysis).filter(run -> !isStale(analysis));
    }

    /** Whether results that are missing or stale will come without being asked for. */
    public boolean isCatchingUp() {
        Optional<Object> now = Optional.of(document.revision());
        return !paused.equals(now) && (Settings.Switch.LIVE.isOn() || requested.equals(now));
    }

    /** What to lay over the section for an analysis: its last results, or before a run its slices. */
    public List<Sketch> overlays(Analysis analysis) {
        return lastRun(analysis)
                .filter(run -> run.result().status() == Status.OK)
                .map(run -> run.result().sketches().stream()
                        .filter(Sketch::onSection)
                        .toList())
                .orElseGet(() ->
                        review
                                .filter(this::isCurrent)
                                .map(last -> last.content().slices().get(analysis.getId()))
                                .stream()
                                .toList());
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
        return Stream.of(
                        Session.ENGINE.methods().problems().stream(),
                        Session.TEMPLATES.problems().stream(),
                        review.filter(this::isCurrent).stream().flatMap(last -> last.content().findings().stream()),
                        ofRuns)
                .flatMap(findings -> findings)
                .filter(finding -> seen.add(finding.message().in(Locale.ROOT)))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** Whether the input check has seen the present input. */
    public boolean isReviewed() {
        return review.filter(this::isCurrent).isPresent();
    }

    /** Runs every analysis that has no answer for the present input. */
    public void runAll() {
        requested = Optional.of(document.revision());
        paused = Optional.empty();
        document.changed();
    }

    /** Drops every result and finding, since the methods are no longer the same. */
    public void forget() {
        Stream.of(running, reviewing)
                .flatMap(Optional::stream)
                .forEach(task -> task.content().cancel());
        runs.clear();
        review = Optional.empty();
        document.changed();
    }

    /** Nothing more starts until the input changes or a run is asked for. */
    void pause() {
        paused = Optional.of(document.revision());
    }

    /** Cancels what is outdated, and starts what is due. */
    public void update() {
        running = running.filter(task -> goesOn(task, document.isInGesture() ? PATIENCE_MILLISECONDS : 0));
        reviewing = reviewing.filter(task -> goesOn(task, 0));
        if (running.isEmpty() && isCatchingUp()) {
            Stream.concat(
                            document.focus().analysis().stream(),
                            document.project().getAnalyses().stream()
                                    .filter(other -> !document.isInGesture() || isQuickCompanion(other)))
                    .filter(analysis -> !runs.containsKey(analysis) || isStale(analysis))
                    .findFirst()
                    .ifPresent(this::run);
        }
        if (reviewing.isEmpty()
                && !isReviewed()
                && !document.isInGesture()
                && !paused.equals(Optional.of(document.revision()))) {
            Project copy = EcoreUtil.copy(document.project());
            Object revision = document.revision();
            Consumer<Review> keep = fresh -> review = Optional.of(new Dated<>(fresh, revision));
            reviewing = Optional.of(new Dated<>(
                    document.tasks()
                            .start(
                                    Messages.CHECKING,
                                    progress -> Session.ENGINE.review(copy, progress),
                                    keep,
                                    failure -> keep.accept(new Review(List.of(failure), Map.of()))),
                    revision));
        }
    }

    private void run(Analysis analysis) {
        Analysis copy = Elements.inCopy(analysis);
        Object revision = document.revision();
        long start = System.nanoTime();
        Consumer<Run> keep = run -> {
            runs.put(analysis, new Dated<>(run, revision));
            milliseconds.put(analysis, (System.nanoTime() - start) / 1_000_000);
        };
        running = Optional.of(new Dated<>(
                document.tasks()
                        .start(
                                Icons.name(analysis),
                                progress -> Session.ENGINE.run(copy, progress),
                                keep,
                                failure -> keep.accept(new Run(
                                        copy.getMethod(),
                                        Optional.empty(),
                                        Arguments.NONE,
                                        Result.unanswered(Status.FAILED, List.of(failure))))),
                revision));
    }

    private boolean isQuickCompanion(Analysis analysis) {
        return milliseconds.getOrDefault(analysis, Long.MAX_VALUE) < QUICK_MILLISECONDS
                && document.focus().scenario().equals(Optional.ofNullable(analysis.getScenario()));
    }

    private boolean goesOn(Dated<Tasks.Task> task, int patience) {
        if (!isCurrent(task) && task.content().milliseconds() >= patience) {
            task.content().cancel();
        }
        return task.content().isRunning();
    }

    private boolean isCurrent(Dated<?> dated) {
        return dated.revision() == document.revision();
    }
}
