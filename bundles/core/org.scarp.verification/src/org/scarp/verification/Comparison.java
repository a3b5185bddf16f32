package org.scarp.verification;

import java.util.List;
import java.util.Optional;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.engine.Engine;

/** A check with what the engine gave for it. */
public record Comparison(Case problem, Check check, Result result) {
    /** Runs each check of a case with default settings, in file order. */
    public static List<Comparison> run(Case problem, Engine engine) {
        return problem.checks().stream()
                .map(check -> new Comparison(
                        problem,
                        check,
                        check.analysis()
                                .map(analysis ->
                                        engine.run(analysis, Progress.NONE).result())
                                .orElseGet(() -> Result.unanswered(
                                        Status.NO_SOLUTION,
                                        List.of(Finding.error(Messages.NOT_SERVED, check.type(), check.quantity()))))))
                .toList();
    }

    public Optional<Amount> computed() {
        return Check.key(check.quantity()).flatMap(result::value).map(Amount.class::cast);
    }

    public boolean passed() {
        return computed().filter(amount -> check.accepts(amount.value())).isPresent();
    }

    public Text outcome() {
        return passed() ? Messages.PASSED : Messages.FAILED;
    }

    /** The range of answers that pass. */
    public Text allowed() {
        return Text.format("{0} … {1}", check.expected() - check.minus(), check.expected() + check.plus());
    }
}
