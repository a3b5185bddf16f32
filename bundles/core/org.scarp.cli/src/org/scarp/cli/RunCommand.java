package org.scarp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.engine.Engine;
import org.scarp.engine.ProjectRun;
import org.scarp.engine.Run;
import org.scarp.examples.Examples;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Labels;
import org.scarp.report.HtmlReport;

/** {@code scarp run}: runs the analyses of each file. A bad file does not stop the rest. */
final class RunCommand {
    private final Engine engine;
    private final Terminal terminal;
    private final boolean check;
    private final Json json;
    private final JsonArray results = new JsonArray();
    private final List<Finding> problems = new ArrayList<>();
    private final List<ProjectRun> reported = new ArrayList<>();
    private ExitStatus status = ExitStatus.DONE;

    RunCommand(Engine engine, Terminal terminal, boolean check) {
        this.engine = engine;
        this.terminal = terminal;
        this.check = check;
        json = new Json(terminal.locale());
    }

    ExitStatus run(List<String> sources, Optional<String> report) {
        if (sources.isEmpty()) {
            throw Refusal.invalidInput(Messages.NO_FILE);
        }
        if (report.isPresent() && !HtmlReport.suits(Path.of(report.get()))) {
            throw Refusal.invalidInput(Messages.REPORT_FORMAT, report.get(), ".html");
        }
        for (String source : sources) {
            try {
                ProjectRun run = runFile(source, Examples.open(source, terminal.locale()));
                report.ifPresent(wanted -> reported.add(run));
            } catch (FileProblem e) {
                fail(Json.located(e, source));
            }
        }
        report.filter(wanted -> !reported.isEmpty()).ifPresent(this::writeReport);
        terminal.printJson(() -> {
            JsonObject all = new JsonObject();
            all.add("results", results);
            all.add(
                    "findings",
                    json.findings(Stream.concat(engine.methods().problems().stream(), problems.stream())
                            .toList()));
            return all;
        });
        return status;
    }

    private ProjectRun runFile(String source, ProjectFile file) {
        Project project = file.project();
        ProjectRun projectRun = engine.run(project, Progress.NONE);
        terminal.print(project.getName().isBlank() ? "{1}" : "{0} ({1})", project.getName(), source);
        Set<String> told = new HashSet<>();
        for (Analysis analysis : project.getAnalyses()) {
            Run run = projectRun.of(analysis);
            status = status.or(ExitStatus.of(run, check));
            terminal.print("");
            terminal.print(
                    analysis.getScenario() == null ? "{0} [{1}]" : "{0} [{1}], {2}",
                    projectRun.title(analysis),
                    run.methodId(),
                    Labels.value(analysis, ScarpPackage.Literals.ANALYSIS__SCENARIO));
            ResultPrinter.printBrief(run, terminal);
            run.result().findings().stream()
                    .filter(Finding::isError)
                    .map(error -> FileProblem.locate(source, file.lineOf(error), error.message()))
                    .filter(error -> told.add(error.in(terminal.locale())))
                    .forEach(terminal::complain);
            if (terminal.json()) {
                JsonObject result = json.result(run, file::lineOf);
                result.addProperty("file", source);
                result.addProperty("analysis", analysis.getId());
                results.add(result);
            }
        }
        terminal.print("");
        if (project.getAnalyses().isEmpty()) {
            fail(Finding.error(Messages.NO_ANALYSES, source));
        } else if (check
                && projectRun.runs().values().stream()
                        .allMatch(run -> run.result().verdicts().isEmpty())) {
            terminal.complain(Messages.NOTHING_TO_CHECK.with(source));
        }
        return projectRun;
    }

    private void writeReport(String name) {
        try {
            HtmlReport.write(reported, terminal.locale(), UserFiles.path(name));
            terminal.print("{0}", Messages.REPORT_WRITTEN.with(name));
        } catch (FileProblem e) {
            fail(Json.located(e, name));
        }
    }

    private void fail(Finding problem) {
        problems.add(problem);
        terminal.complain(problem.message());
        status = status.or(ExitStatus.BAD_INPUT);
    }
}
