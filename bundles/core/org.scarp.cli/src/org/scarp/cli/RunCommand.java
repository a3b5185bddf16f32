package org.scarp.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.Engine;
import org.scarp.engine.Governing;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;

/** {@code scarp run}: runs the analyses of each file. A bad file does not stop the rest. */
final class RunCommand {
    private final Engine engine;
    private final Terminal terminal;
    private final boolean check;
    private final List<JsonObject> results = new ArrayList<>();
    private final List<JsonObject> governing = new ArrayList<>();
    private final List<Finding> problems = new ArrayList<>();
    private final List<ProjectRun> reported = new ArrayList<>();
    private final Summary table = new Summary();
    private ExitStatus status = ExitStatus.DONE;

    RunCommand(Engine engine, Terminal terminal, boolean check) {
        this.engine = engine;
        this.terminal = terminal;
        this.check = check;
    }

    /** @param partFiles the parts to merge; none for a single run */
    ExitStatus run(List<String> sources, ExportCall exports, Optional<String> summary, List<String> partFiles) {
        if (summary.isPresent() && !summary.get().matches("(?is).+\\.csv")) {
            throw Refusal.invalidInput(Messages.SUMMARY_FORMAT, summary.get());
        }
        Parts parts = Parts.read(partFiles, sources, terminal.locale());
        for (int index = 0; index < sources.size(); index++) {
            String source = sources.get(index);
            try {
                runFile(source, index, Examples.open(source, terminal.locale()), parts, exports.isWanted());
            } catch (FileProblem e) {
                failFile(source, Json.located(e, source));
            }
        }
        exports.write(reported).forEach(this::fail);
        summary.ifPresent(this::writeSummary);
        terminal.printJson(() -> new Json(terminal.locale())
                .runs(
                        results,
                        governing,
                        Stream.concat(engine.methods().problems().stream(), problems.stream())
                                .toList()));
        return status;
    }

    /** A report needs whole results, so for one, analyses without samples are run again even if a part has them. */
    private void runFile(String source, int index, ProjectFile file, Parts parts, boolean reporting) {
        Project project = file.project();
        terminal.print(project.getName().isBlank() ? "{1}" : "{0} ({1})", project.getName(), source);
        Map<String, Run> runs = new LinkedHashMap<>();
        Map<Analysis, Outcome> outcomes = new HashMap<>();
        Set<String> told = new HashSet<>();
        for (Analysis analysis : project.getAnalyses()) {
            Outcome outcome = parts.outcome(index, analysis)
                    .filter(stored -> !reporting)
                    .orElseGet(() -> {
                        Run run = engine.run(analysis, parts.samples(index, analysis), Progress.NONE);
                        runs.put(analysis.getId(), run);
                        return Outcome.of(source, file, analysis, run, terminal.locale());
                    });
            outcomes.put(analysis, outcome);
            status = status.or(outcome.status(check));
            terminal.print("{0}", outcome.printed());
            outcome.errors().stream().filter(told::add).forEach(error -> terminal.complain(Text.of(error)));
            table.add(outcome.summary());
            if (terminal.json()) {
                results.add(outcome.json());
            }
        }
        List<Governing> scenarios = Governing.byScenario(
                project, analysis -> Optional.ofNullable(outcomes.get(analysis)).flatMap(Outcome::factor));
        Governing.statements(scenarios).forEach(statement -> terminal.print("\n{0}", statement));
        Governing.worst(scenarios)
                .ifPresent(worst -> governing.add(new Json(terminal.locale()).governing(source, worst)));
        terminal.print("");
        if (project.getAnalyses().isEmpty()) {
            failFile(source, Finding.error(Messages.NO_ANALYSES, source));
        } else if (check && outcomes.values().stream().noneMatch(Outcome::hasVerdicts)) {
            terminal.complain(Messages.NOTHING_TO_CHECK.with(source));
        }
        if (reporting) {
            reported.add(new ProjectRun(project, runs));
        }
    }

    private void writeSummary(String name) {
        try {
            table.write(UserFiles.path(name), terminal.locale());
            terminal.print("{0}", Messages.SUMMARY_WRITTEN.with(name));
        } catch (FileProblem e) {
            fail(Json.located(e, name));
        }
    }

    private void failFile(String source, Finding problem) {
        table.addFailure(source, problem.message().in(terminal.locale()));
        fail(problem);
    }

    private void fail(Finding problem) {
        problems.add(problem);
        terminal.complain(problem.message());
        status = status.or(ExitStatus.BAD_INPUT);
    }
}
