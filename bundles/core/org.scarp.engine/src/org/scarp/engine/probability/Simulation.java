package org.scarp.engine.probability;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Value;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.engine.Engine;
import org.scarp.engine.Run;
import org.scarp.engine.input.ArgumentReader;
import org.scarp.model.Analysis;
import org.scarp.model.Geomaterial;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Search;
import org.scarp.model.support.Schema;
import org.scarp.slices.Solving;
import org.scarp.slices.Surface;

/** Runs an analysis for random values of its inputs. The answers are the same for any number of threads or parts. */
public final class Simulation {
    private static final int LEAST_SAMPLES = 10;
    /** By how much the factor on the fixed surface may differ from the search's. */
    private static final double SAME_FACTOR = 1e-3;

    private final Engine engine;
    private final Analysis analysis;
    private final Run base;
    private final Draws draws;
    private final Value output;
    private final Optional<Surface> fixed;
    private final Response own;

    /**
     * @param base the analysis's answer at the mean values
     * @throws Refusal if its random variables are wrong
     */
    public Simulation(Engine engine, Analysis analysis, Run base) {
        this.engine = engine;
        this.analysis = analysis;
        this.base = base;
        Range counts = Schema.range(ScarpPackage.Literals.ANALYSIS__SAMPLES);
        ArgumentReader.inRange(analysis.getSamples(), counts, Unit.ONE);
        if (analysis.getSamples() < LEAST_SAMPLES) {
            throw Refusal.invalidInput(Messages.TOO_FEW, LEAST_SAMPLES);
        }
        draws = new Draws(analysis, base.method().orElseThrow(), engine.methods());
        List<Value> numbers = base.result().values().stream()
                .filter(value -> value.datum() instanceof Amount)
                .toList();
        output = numbers.stream()
                .filter(value -> analysis.getWatched().isBlank()
                        || value.key().equals(analysis.getWatched().strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalidInput(
                        Messages.NO_OUTPUT,
                        analysis.getWatched(),
                        String.join(", ", numbers.stream().map(Value::key).toList())));
        fixed = base.details().surface().filter(surface -> !analysis.isSearchEachSample() || !isSearch());
        own = response();
        if (own.keepsSurface()
                && isSearch()
                && Math.abs(own.at(draws.means(), Progress.NONE) / ((Amount) output.datum()).value() - 1)
                        > SAME_FACTOR) {
            throw Refusal.noSolution(Messages.SURFACE_NOT_FIXED);
        }
    }

    /** The answers of the samples from one number up to another. One that has none is NaN. */
    public double[] samples(int from, int to, Progress progress) {
        double[] answers = new double[to - from];
        // Samples that may each hold a search are dealt out to threads one by one.
        int batch = own.keepsSurface()
                        || !base.method().orElseThrow().entry().kind().needsSection()
                ? Draws.BLOCK
                : 1;
        int first = from / batch;
        int batches = to == from ? 0 : (to - 1) / batch + 1 - first;
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean stopped = new AtomicBoolean();
        BiConsumer<Response, Progress> work = (response, watcher) -> {
            try {
                for (int at = next.getAndIncrement(); at < batches; at = next.getAndIncrement()) {
                    Progress here = watcher.part((double) at / batches, (double) at / batches);
                    here.report(0);
                    double[][] block = draws.block((first + at) * batch / Draws.BLOCK);
                    for (int i = Math.max(from, (first + at) * batch);
                            i < Math.min(to, (first + at + 1) * batch);
                            i++) {
                        answers[i - from] = answer(response, block[i % Draws.BLOCK], here);
                    }
                }
            } catch (RuntimeException | Error e) {
                stopped.set(true);
                throw e;
            }
        };
        Progress helping = fraction -> {
            if (stopped.get()) {
                throw new CancellationException();
            }
        };
        List<CompletableFuture<Void>> helpers = IntStream.range(1, Math.min(batches, Solving.usualThreads()))
                .mapToObj(thread -> response())
                .map(response ->
                        CompletableFuture.runAsync(() -> work.accept(response, helping), Simulation::startThread))
                .toList();
        work.accept(own, progress);
        helpers.forEach(CompletableFuture::join);
        return answers;
    }

    /** Adds the statistics of all samples, and the sensitivity to each variable. */
    public void describe(double[] answers, Result.Builder result, Progress progress) {
        Text reason = IntStream.range(0, answers.length)
                .filter(i -> Double.isNaN(answers[i]))
                .limit(1)
                .mapToObj(i -> refusal(draws.block(i / Draws.BLOCK)[i % Draws.BLOCK], progress.part(0, 0)))
                .findFirst()
                .orElse(Text.EMPTY);
        new Statistics(analysis, output, answers).addTo(result, reason);
        new Sensitivity(analysis, output, draws, values -> answer(own, values, progress.part(1, 1))).addTo(result);
        if (own.keepsSurface() && isSearch()) {
            result.finding(Finding.note(Messages.ON_FIXED_SURFACE));
        }
        if (draws.scatters.stream().anyMatch(scatter -> scatter.source.getElement() instanceof Geomaterial)) {
            result.finding(Finding.note(Messages.NO_SPATIAL_VARIATION));
        }
    }

    private boolean isSearch() {
        return analysis.getSurface() == null || analysis.getSurface() instanceof Search;
    }

    private Response response() {
        return new Response(engine, base, analysis, draws.scatters, output, fixed);
    }

    private Text refusal(double[] values, Progress progress) {
        try {
            own.at(values, progress);
            return Text.EMPTY;
        } catch (Refusal e) {
            return e.finding().message();
        }
    }

    /** A mass that has no strength left has the factor 0: it is a failure, not a gap in the statistics. */
    private double answer(Response response, double[] values, Progress progress) {
        try {
            return response.at(values, progress);
        } catch (Refusal e) {
            return output.key().equals(Run.FACTOR) && e.finding().key().equals(Unsolved.LIFTS_OFF.key())
                    ? 0
                    : Double.NaN;
        }
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "Scarp samples");
        thread.setDaemon(true);
        thread.start();
    }
}
