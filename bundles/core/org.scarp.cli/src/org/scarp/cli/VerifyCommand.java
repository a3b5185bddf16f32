package org.scarp.cli;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Blank;
import org.scarp.engine.Engine;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.verification.Case;
import org.scarp.verification.Comparison;
import org.scarp.verification.ExampleCheck;
import org.scarp.verification.VerificationPage;
import org.scarp.verification.WorkedExample;

/** {@code scarp verify}: runs case files, or with none the shipped cases. A bad file does not stop the rest. */
final class VerifyCommand {
    private final Engine engine;
    private final Terminal terminal;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<ExampleCheck> examples = new ArrayList<>();
    private final List<Finding> problems = new ArrayList<>();

    VerifyCommand(Engine engine, Terminal terminal) {
        this.engine = engine;
        this.terminal = terminal;
    }

    ExitStatus run(List<String> files, Optional<String> page) {
        if (page.filter(name -> !name.toLowerCase(Locale.ROOT).endsWith(".md")).isPresent()) {
            throw Refusal.invalidInput(Messages.REPORT_FORMAT, page.orElseThrow(), ".md");
        }
        if (files.isEmpty()) {
            Case.shippedIds().stream()
                    .map(id -> Case.shipped(id).within(engine.methods()))
                    .filter(problem -> !problem.checks().isEmpty())
                    .forEach(this::verify);
            WorkedExample.installed(engine.methods(), this::fail).forEach(this::verify);
        }
        for (String file : files) {
            try {
                verify(file);
            } catch (Refusal e) {
                fail(e.finding());
            }
        }
        terminal.print("{0}", VerificationPage.summary(comparisons, examples));
        page.ifPresent(this::writePage);
        terminal.printJson(() -> new Json(terminal.locale()).verification(comparisons, examples, problems));
        boolean badInput = !problems.isEmpty()
                || comparisons.stream()
                        .anyMatch(comparison -> comparison.result().status() == Status.INVALID_INPUT);
        return badInput
                ? ExitStatus.BAD_INPUT
                : comparisons.stream().allMatch(Comparison::passed)
                                && examples.stream()
                                        .filter(ExampleCheck::counts)
                                        .allMatch(ExampleCheck::passed)
                        ? ExitStatus.DONE
                        : ExitStatus.NOT_MET;
    }

    private void verify(String file) {
        JsonObject json = JsonFile.read(file);
        try {
            if (WorkedExample.isSchemaOf(json)) {
                WorkedExample.of(json).forEach(this::verify);
            } else {
                verify(Case.of(json));
            }
        } catch (Refusal e) {
            throw Refusal.invalidInput(Json.located(new FileProblem(e.finding()), file));
        }
    }

    private void verify(Case problem) {
        List<Comparison> own = Comparison.run(problem, engine);
        comparisons.addAll(own);
        terminal.print("{0}: {1}", problem.id(), problem.title());
        terminal.printColumns(
                "  ",
                own.stream()
                        .map(comparison -> List.of(
                                comparison.outcome(),
                                Text.of(comparison.check().method()),
                                Text.of(comparison.check().surface()),
                                Text.format(
                                        "{0} = {1}",
                                        comparison.check().quantity(),
                                        comparison
                                                .computed()
                                                .map(Text.class::cast)
                                                .orElse(new Blank())),
                                Messages.EXPECTED.with(comparison.check().expected(), comparison.allowed())))
                        .toList());
        own.stream()
                .flatMap(comparison -> comparison.result().findings().stream())
                .filter(Finding::isError)
                .map(error -> error.message().in(terminal.locale()))
                .distinct()
                .forEach(error -> terminal.complain(Text.format("{0}: {1}", problem.id(), error)));
        terminal.out().flush();
    }

    private void verify(WorkedExample example) {
        List<ExampleCheck> own = example.run(engine);
        examples.addAll(own);
        terminal.print("{0}: {1}", example.id(), example.method());
        terminal.printColumns(
                "  ",
                own.stream()
                        .map(check -> List.of(
                                check.outcome(),
                                Text.format("{0} = {1}", check.expectation().quantity(), check.computed()),
                                Text.format("{0} {1}", check.basis(), check.expected())))
                        .toList());
        own.stream()
                .filter(check -> check.counts() && !check.passed())
                .limit(1)
                .flatMap(check -> check.result().findings().stream())
                .filter(Finding::isError)
                .forEach(error -> terminal.complain(Text.format("{0}: {1}", example.id(), error.message())));
        terminal.out().flush();
    }

    private void writePage(String name) {
        try {
            UserFiles.write(
                    UserFiles.path(name),
                    VerificationPage.render(comparisons, examples, terminal.locale())
                            .getBytes(StandardCharsets.UTF_8));
        } catch (FileProblem e) {
            fail(Json.located(e, name));
        }
    }

    private void fail(Finding problem) {
        problems.add(problem);
        terminal.complain(problem.message());
    }
}
