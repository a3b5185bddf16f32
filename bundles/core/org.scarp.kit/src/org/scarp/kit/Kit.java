package org.scarp.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.engine.Engine;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.engine.registry.Texts;
import org.scarp.verification.ExampleCheck;
import org.scarp.verification.WorkedExample;

/** Checks a method through the engine, as a user would meet it. Its random input is the same at every run. */
public final class Kit {
    /** Seconds for one run, after which a method that reports progress for ever counts as hung. */
    public static final double LIMIT = 300;

    private static final int REPEATED = 4;
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity)\\b");

    private final Engine engine;
    private final List<WorkedExample> cases;
    private final List<Finding> unreadable = new ArrayList<>();
    private final Trials trials;

    private record Tried(Trial trial, Result result) {}

    public Kit(Engine engine) {
        this.engine = engine;
        cases = WorkedExample.installed(engine.methods(), unreadable::add);
        trials = new Trials(engine, cases);
    }

    /** A mark for each aspect; only for the declarations, if they are too wrong to go on. */
    public List<Mark> check(MethodEntry entry) {
        LoadedMethod method;
        try {
            method = entry.load();
        } catch (Refusal e) {
            return List.of(new Mark(Aspect.DECLARATIONS, 1, List.of(e.finding().message())));
        }
        Mark declarations = Declarations.check(method);
        if (declarations.failed()) {
            return List.of(declarations);
        }
        List<Tried> tried = new ArrayList<>();
        for (Trial trial : trials.of(method)) {
            tried.add(new Tried(trial, trial.run().get()));
            // After a hang, each further one would cost as long again.
            if (tried.get(tried.size() - 1).result.status() == Status.FAILED) {
                break;
            }
        }
        List<Result> results = tried.stream().map(Tried::result).toList();
        List<Tried> answered =
                tried.stream().filter(each -> each.result.status() == Status.OK).toList();
        List<Mark> marks = new ArrayList<>(List.of(
                declarations,
                Declarations.units(method, results),
                Translation.check(method, results),
                Mark.of(Aspect.ROBUSTNESS, answered.size(), tried.stream().flatMap(Kit::breaks)),
                determinism(answered)));
        if (entry.kind() != MethodKind.CALCULATOR) {
            marks.add(mirror(answered));
        }
        marks.add(cases(entry));
        return marks;
    }

    private static Stream<Text> breaks(Tried tried) {
        if (tried.result.status() == Status.FAILED) {
            return Stream.of(Messages.BREAKS.with(tried.result.findings().get(0).message(), tried.trial.input()));
        }
        return Texts.of(tried.result)
                .map(text -> text.in(Locale.ENGLISH))
                .filter(text -> NOT_A_NUMBER.matcher(text).find())
                .limit(1)
                .map(text -> Messages.SHOWS_NAN.with(text, tried.trial.input()));
    }

    /** Runs some input again, after other input and all at once, which shows state that a method keeps. */
    private static Mark determinism(List<Tried> answered) {
        List<Tried> repeated = answered.stream().limit(REPEATED).toList();
        List<CompletableFuture<Result>> again = repeated.stream()
                .map(each -> CompletableFuture.supplyAsync(each.trial.run(), work -> new Thread(work).start()))
                .toList();
        List<Text> faults = new ArrayList<>();
        for (int i = 0; i < repeated.size(); i++) {
            Tried first = repeated.get(i);
            Difference.exact(first.result, again.get(i).join())
                    .ifPresent(found ->
                            faults.add(Messages.DIFFERS.with(found.first(), found.second(), first.trial.input())));
        }
        return Mark.of(Aspect.DETERMINISM, repeated.size(), faults.stream());
    }

    private static Mark mirror(List<Tried> answered) {
        List<Tried> mirrored = answered.stream()
                .filter(each -> each.trial.mirrored().isPresent())
                .limit(REPEATED)
                .toList();
        return Mark.of(
                Aspect.MIRROR,
                mirrored.size(),
                mirrored.stream().flatMap(each -> asymmetry(each.trial, each.result).stream()));
    }

    /** A mesh is not mirrored exactly, so a difference on a coarse one counts only if refinement leaves it. */
    private static Optional<Text> asymmetry(Trial trial, Result result) {
        Optional<Difference> found =
                Difference.mirrored(result, trial.mirrored().orElseThrow().get());
        return found.isPresent() && trial.refined().isPresent()
                ? trial.refined().flatMap(finer -> asymmetry(finer, finer.run().get()))
                : found.map(difference ->
                        Messages.MIRROR_DIFFERS.with(difference.first(), difference.second(), trial.input()));
    }

    private Mark cases(MethodEntry entry) {
        List<ExampleCheck> checks = cases.stream()
                .filter(example -> example.method().equals(entry.id()))
                .flatMap(example -> example.run(engine).stream())
                .filter(ExampleCheck::counts)
                .toList();
        return Mark.of(
                Aspect.CASES,
                checks.size(),
                Stream.concat(
                        unreadable.stream()
                                .map(Finding::message)
                                .filter(message -> List.of(
                                                message.in(Locale.ENGLISH).split("[\\s:,]"))
                                        .contains(entry.bundle())),
                        checks.stream()
                                .filter(check -> !check.passed())
                                .map(check -> Messages.CASE_FAILS.with(
                                        check.example().id(),
                                        check.expectation().quantity(),
                                        check.computed(),
                                        check.expected()))));
    }
}
